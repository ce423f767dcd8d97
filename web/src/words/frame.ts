// The words of the frame, and those that several rooms share.

export const FRAME = {
  "Opening…": "Открывается…",
  Rooms: "Разделы",
  Desk: "Пульт",
  Edition: "Издание",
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
  "This browser cannot keep your latest work: its storage is full or forbidden. Save the work before you leave or reload.":
    "Браузер не может запомнить последние изменения: его память заполнена или закрыта. Сохраните работу, прежде чем уйти или обновить страницу.",
  "Save it now": "Сохранить сейчас",
  "The browser had no room for your last changes, so this work is not whole:":
    "Браузеру не хватило места для последних изменений, и эта работа сохранилась не целиком:",
  "a new piece, which is gone": "новая запись, которая пропала",
  "Go on with it as it is": "Оставить как есть",
  "Is your earlier work missing? Firefox keeps it with the file's name and folder. Open that copy of the page, press “Save all your work”, and restore it here.":
    "Не видите прежней работы? Firefox привязывает её к имени и папке файла. Откройте ту копию страницы, нажмите «Сохранить всю работу» и восстановите её здесь.",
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
  "The frame around this page forbids printing. Open it in a tab of its own.":
    "Фрейм, в который вставлена страница, запрещает печать. Откройте её в отдельной вкладке.",
  "Learn what the numbers mean": "Узнать, что означают эти числа",
  "Run the published calculation at the desk": "Выполнить опубликованный расчёт за пультом",
  "Calculate a gear of your own": "Рассчитать свою передачу",
  "Write a longer program": "Написать программу подлиннее",
  Yours: "Ваши",
  Bundled: "Готовые",
  "Open…": "Открыть…",
  Rename: "Переименовать",
  "New name": "Новое имя",
  "Save the name": "Сохранить имя",
  "Another piece of your work has this name.": "Это имя уже носит другая ваша работа.",
  Delete: "Удалить",
  "Delete this from the browser?": "Удалить это из браузера?",
  "Yes, delete it": "Да, удалить",
  "Another tab has changed this, so both versions are kept. This one is now:":
    "Это изменили в другой вкладке, поэтому сохранены оба варианта. Здешний теперь называется:",
  Version: "Вариант",
  Listing: "Текст программы",
  gear: "передача",
};
