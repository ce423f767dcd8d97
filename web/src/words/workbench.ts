// The words of the workbench.

export const WORKBENCH = {
  Program: "Программа",
  program: "программа",
  shared: "из-ссылки",
  New: "Новая",
  "Save the listing": "Сохранить программу",
  "Save the paper": "Сохранить распечатку",
  "Save the notes": "Сохранить пояснения",
  "Save the table": "Сохранить таблицу",
  Link: "Ссылка",
  "Copy this link to share the listing:": "Скопируйте ссылку, чтобы поделиться программой:",
  "This program came in a link. It does not run by itself, and your own work is kept.":
    "Эта программа пришла в ссылке. Сама она не запустится, а ваша работа сохранена.",
  "The link is of an older kind, with no check: see that nothing is missing.":
    "Это ссылка прежнего вида, без проверки: посмотрите, всё ли на месте.",
  "The link is damaged or cut short. This is what can be read of it: it may be incomplete or wrong. Ask for the link again, or for a file.":
    "Ссылка повреждена или обрезана. Вот что удалось прочесть: текст может быть неполным или неверным. Попросите прислать ссылку ещё раз или прислать файл.",
  "damaged-link": "из-повреждённой-ссылки",
  "This page is on your own computer, so the link works only here. To share, send a file.":
    "Эта страница лежит на вашем компьютере, и ссылка сработает только на нём. Чтобы поделиться, отправьте файл.",
  "Save it as a file": "Сохранить в файл",
  "Back to your own work": "Вернуться к своей работе",
  glosses: "пояснения",
  "It is too long to edit here, and only its beginning is shown. All of it is used.":
    "Текст слишком длинный, чтобы править его здесь, и показано только начало. Используется он весь.",
  Run: "Пуск",
  Step: "Шаг",
  "Step back": "Шаг назад",
  Stop: "Стоп",
  Breakpoint: "Точка останова",
  "1 input a\n2 compute b = 2a\n3 print b": "1 введем а\n2 вычислим б = 2а\n3 печатаем б",
  "Letters and signs": "Буквы и знаки",
  "The language": "Язык",
  Data: "Данные",
  "Numbers for the program to read, as you would type them or as a spreadsheet saves them. With none, it asks you.":
    "Числа для программы: как вы бы их набрали или как их сохраняет электронная таблица. Если их нет, программа спросит.",
  Transcript: "Распечатка для сверки",
  "A printout to hold the listing against. Typed numbers follow a >.":
    "С ней сверяется программа. Введённые числа стоят после знака >.",
  Compare: "Сверить",
  "Suggest repairs": "Предложить исправления",
  "Apply the repair": "Внести исправление",
  "Apply the repairs": "Внести исправления",
  "an earlier file": "прежний файл",
  roll: "лента",
  "This is a roll: part it into listing and transcript":
    "Это лента: разделить её на программу и распечатку",
  "The roll is parted into listing, transcript and data:":
    "Лента разделена на программу, распечатку и данные:",
  "The roll is not parted yet. Mend it in the editor:":
    "Лента пока не разделена. Исправьте её в редакторе:",
  Proofread: "Вычитать",
  Notes: "Пояснения",
  "What the letters mean, in TOML.": "Что означают буквы, в формате TOML.",
  Paper: "Бумага",
  "Press Run, and the paper comes out here. You can drop a listing, data or a transcript anywhere on this page.":
    "Нажмите «Пуск», и здесь появится распечатка. Файл с программой, данными или распечаткой можно перетащить на страницу.",
  "Worked sheet": "Расчётный лист",
  Variables: "Переменные",
  "Table and plot": "Таблица и график",
  "Nothing yet.": "Пока ничего.",
  plot: "график",
  against: "от",
  "a curve for each": "кривая для каждого",
};
