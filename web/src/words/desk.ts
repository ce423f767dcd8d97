// The words of the desk.

export const DESK = {
  desk: "пульт",
  Work: "Работа",
  Variant: "Вариант",
  "Lopato's session": "Расчёт Лопато",
  "Your name": "Ваше имя",
  "Hand in": "Сдать работу",
  "Give your name first: it goes into the file.": "Сначала укажите имя: оно попадёт в файл.",
  "Enter alone takes": "Если ничего не вводить, Enter возьмёт",
  none: "нет",
  "Send this file from your downloads to your teacher:":
    "Отправьте преподавателю этот файл из загрузок:",
  "Take back": "Отменить ответ",
  "Take the rest of this line": "Взять все числа этой строки",
  "Change that answer": "Исправить этот ответ",
  Keep: "Оставить",
  "An empty box takes": "Если поле пусто, Enter возьмёт",
  "This is the work of": "Эту работу выполняет",
  "I am another student": "Я другой студент",
  "Only correct the name": "Только исправить имя",
  Cancel: "Отмена",
  "The earlier work is kept in the menu of work:": "Прежняя работа осталась в меню работ:",
  "This address names no variant. Choose yours from the list.":
    "В этом адресе нет номера варианта. Выберите свой из списка.",
  "Choose a red number to change it.": "Нажмите на красное число, чтобы исправить его.",
  Yes: "Да",
  No: "Нет",
  Oil: "Масло",
  "Another oil": "Другое масло",
  "Its temperature, °C": "Его температура, °C",
  "Read this one": "Взять это",
  "Go round again with this oil": "Пересчитать с этим маслом",
  "Your typing comes here in red, and what the machine prints in black.":
    "Здесь появится ваш ввод, красным, и то, что печатает машина, чёрным.",
  "Choose a printed number to see where it came from.":
    "Нажмите на напечатанное число, чтобы узнать, откуда оно взялось.",
  "The margin is ours.": "Пометки на полях наши.",
  "The signs in the margin set it beside Lopato's print.":
    "Значки на полях сверяют его с распечаткой Лопато.",
  "Start again": "Начать заново",
  "Save the record": "Сохранить протокол",
  "Open a record…": "Открыть протокол…",
  "at a typewriter's pace": "в темпе пишущей машинки",
  "The listings, line by line": "Программы, строка за строкой",
};
