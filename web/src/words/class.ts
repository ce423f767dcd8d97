// The words of the teacher's room.

export const CLASS = {
  Class: "Группа",
  "Hand out": "Раздать",
  "Each student gets a numbered gear, and takes it through the desk.":
    "Каждый студент получает свой вариант передачи и рассчитывает его за пультом.",
  "Variants, such as 1-25": "Варианты, например 1-25",
  "all forty": "все сорок",
  Sheets: "Бланки",
  Key: "Ответы",
  Mark: "Проверить",
  "Drop what was handed in here: files, a folder, a zip, or saved messages. Nothing is sent anywhere.":
    "Перетащите сюда сданное: файлы, папку, архив zip или сохранённые письма. Ничего никуда не отправляется.",
  "This class holds your students' names and work. It stays in this browser until you delete it, and goes into “Save all your work”.":
    "Здесь хранятся имена и работы студентов. Они остаются в этом браузере, пока вы не удалите группу, и попадают в файл «Сохранить всю работу».",
  "The row is removed. You can put it back from the foot of the table.":
    "Строка убрана. Вернуть её можно под ведомостью.",
  "The marking was interrupted. Drop the files again.":
    "Проверка прервана. Перетащите файлы ещё раз.",
  "My class": "Моя группа",
  "New class": "Новая группа",
  "Choose files…": "Выбрать файлы…",
  "Choose a folder…": "Выбрать папку…",
  "Print the sheets: a page for each student, and one leaf of tables and charts for all.":
    "Напечатайте бланки: по странице на студента и общий лист таблиц и графиков.",
  "Each student chooses their variant at the desk, works it, and presses “Hand in”.":
    "Каждый студент выбирает за пультом свой вариант, решает его и нажимает «Сдать работу».",
  "Collect those files in any way you like, and drop them here together.":
    "Соберите эти файлы любым способом и перетащите их сюда все сразу.",
  "It is practice, not an examination: students can open the key too.":
    "Это упражнение, а не экзамен: ответы может открыть и студент.",
  Marking: "Проверка",
  Marks: "Ведомость",
  Print: "Напечатать",
  "All the papers": "Все работы",
  "Back to the marks": "Назад к ведомости",
  "Save for a spreadsheet": "Сохранить для электронной таблицы",
  "Save as JSON": "Сохранить в JSON",
};
