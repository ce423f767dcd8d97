// The page's own few words. All that a dialogue or a view says is the package's.

export const language = () => document.documentElement.lang;

export const say = (english: keyof typeof RUSSIAN): string =>
  language() === "ru" ? RUSSIAN[english] : english;

const RUSSIAN = {
  "Nairi-S · Yerevan, 1967": "Ереван, 1967",
  Rooms: "Разделы",
  Desk: "Пульт",
  Comparison: "Сверка",
  Lesson: "Урок",
  Workbench: "Мастерская",
  "Your gear": "Ваша передача",
  Licences: "Лицензии",
  "An emulator. It runs in your browser and sends nothing anywhere. The listings and printouts are G. A. Lopato's.":
    "Это эмулятор. Он работает в вашем браузере и никуда ничего не отправляет. Программы и распечатки — Г. А. Лопато.",
  "Starting the machine…": "Машина включается…",
  "The machine could not start.": "Машина не включилась.",
  "This folder needs a web server: open nairi.html instead.":
    "Этой папке нужен веб-сервер: откройте файл nairi.html.",
  "This browser is too old.": "Этот браузер слишком старый.",
  "Use one of these, or a later one:": "Нужен один из этих или новее:",
  "This browser cannot set formulas: read the listing's own lines instead.":
    "Этот браузер не умеет набирать формулы: читайте строки самой программы.",
  "WebAssembly is switched off, by a setting such as Lockdown Mode or by a school's rules. Have it allowed for this page, or use another browser.":
    "WebAssembly отключён настройкой вроде «Режима блокировки» или правилами школы. Попросите разрешить его для этой страницы или возьмите другой браузер.",
  "This site's content security policy forbids what the page needs. Save nairi.html and open it from your disk, or ask the site's keeper to allow:":
    "Политика безопасности сайта (CSP) запрещает то, что нужно странице. Сохраните nairi.html и откройте его с диска или попросите администратора сайта разрешить:",
  "The frame around this page keeps it from its own files. Open it in a tab of its own, or have allow-same-origin added to the frame's sandbox.":
    "Фрейм, в который вставлена страница, не даёт ей прочесть свои файлы. Откройте её в отдельной вкладке или попросите добавить allow-same-origin в атрибут sandbox.",
  "A part of the page did not arrive whole. Check the connection and reload; if that fails, the site lacks a file or has a damaged one.":
    "Часть страницы не загрузилась. Проверьте связь и обновите страницу; если не поможет, на сайте не хватает файла или он повреждён.",
  "This file is damaged. Get nairi.html again.": "Этот файл повреждён. Скачайте nairi.html заново.",
  "The browser is short of memory. Close other tabs, and reload the page.":
    "Браузеру не хватает памяти. Закройте другие вкладки и обновите страницу.",
  "Reload the page; if that fails, the browser cannot run it.":
    "Обновите страницу; если не поможет, она не работает в этом браузере.",
  "If no file came, the frame around this page forbids it. Copy the text from here.":
    "Если файл не сохранился, это запрещает фрейм, в который вставлена страница. Скопируйте текст отсюда.",
  "it took more than two minutes": "прошло больше двух минут",
  "The emulator has failed. Reload the page; your work is kept.":
    "Сбой эмулятора. Обновите страницу; ваша работа сохранена.",
  "This browser cannot keep your work. Before you leave, press “Save all your work” below.":
    "Браузер не может запомнить вашу работу. Перед уходом нажмите внизу «Сохранить всю работу».",
  "A browser may forget your work.": "Браузер может забыть вашу работу.",
  "Save all your work": "Сохранить всю работу",
  "Restore it…": "Восстановить…",
  "Your work is restored, beside what was here. Pieces in the file:":
    "Ваша работа восстановлена, а прежняя осталась на месте. Записей в файле:",
  "it is larger than 50 MB": "файл больше 50 МБ",
  "it was saved by a later release of this page":
    "файл сохранён более новым выпуском этой страницы",
  "it is no saved work of this page, or it is damaged":
    "это не работа, сохранённая этой страницей, или файл повреждён",
  "This address names no room. If it came in a link, the link is cut short.":
    "По этому адресу раздела нет. Если вы перешли по ссылке, она обрезана.",

  Enter: "Ввод",
  Help: "Справка",
  "Working…": "Идёт счёт…",
  "Earlier lines are no longer shown.": "Прежние строки уже не показаны.",
  "Click or drag on a curve. Keys: ← → along it, ↑ ↓ to another, Enter to type the number.":
    "Щёлкните или ведите по кривой. Клавиши: ← → вдоль неё, ↑ ↓ на другую, Enter вводит число.",
  "It stops here: the rest comes as you go on with it on the page.":
    "Здесь распечатка обрывается: остальное появится, когда вы продолжите на странице.",
  "The frame around this page forbids printing. Open it in a tab of its own.":
    "Фрейм, в который вставлена страница, запрещает печать. Откройте её в отдельной вкладке.",
  "Start from": "Начать с",
  "Start again": "Начать заново",
  "at the machine's pace": "в темпе машины",
  "skipped in this run": "в этом счёте пропущена",
  "Touch a curve, or drag along it.": "Коснитесь кривой или проведите по ней пальцем.",
  Workflow: "Порядок работы",
  "Change the sign": "Сменить знак",
  "Take back the last answer": "Отменить последний ответ",
  "The comma is the decimal mark. Dotted digits are in doubt, because the machine's own routines for sin and the like are lost; the spread is how far they could move. An ulp is the machine's smallest step. OCR is the text as software read it from the printed page.":
    "Цифры, подчёркнутые пунктиром, под сомнением: подпрограммы синуса и других функций машины утрачены. Разброс показывает, насколько они могут измениться. «Ед.» — единица последнего двоичного разряда машины.",
  "Learn what the numbers mean": "Узнать, что означают эти числа",
  Chapters: "Главы",
  "Run the published calculation at the desk": "Выполнить опубликованный расчёт за пультом",
  "Calculate a gear of your own": "Рассчитать свою передачу",
  "Write a longer program": "Написать программу подлиннее",

  Program: "Программа",
  program: "программа",
  shared: "из-ссылки",
  Yours: "Ваши",
  Bundled: "Готовые",
  New: "Новая",
  "Open…": "Открыть…",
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
  Delete: "Удалить",
  "Delete this from the browser?": "Удалить это из браузера?",
  "Yes, delete it": "Да, удалить",
  "Another tab has changed this, so both versions are kept. This one is now:":
    "Это изменили в другой вкладке, поэтому сохранены оба варианта. Здешний теперь называется:",
  Version: "Вариант",
  desk: "пульт",
  lesson: "урок",
  glosses: "пояснения",
  "It is too long to edit here, and only its beginning is shown. All of it is used.":
    "Текст слишком длинный, чтобы править его здесь, и показано только начало. Используется он весь.",
  Run: "Пуск",
  Step: "Шаг",
  Stop: "Стоп",
  Breakpoint: "Точка останова",
  Listing: "Текст программы",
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

  unit: "единица",
  More: "Ещё",
  Gear: "Передача",
  gear: "передача",
  "not used: it is given another way": "не учитывается: задано иначе",
  "The same listings, run for your numbers. Both charts are computed here, so even Lopato's gear differs a little from his print.":
    "Те же программы, но с вашими числами. Оба графика здесь вычислены, поэтому даже передача Лопато немного расходится с его распечаткой.",
  "Save the gear file": "Сохранить файл передачи",
  "Print the report": "Напечатать отчёт",
  "Lopato's gear": "Передача Лопато",
  "results in SI units": "результаты в СИ",
};
