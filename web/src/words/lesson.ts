// The words of the lesson.

export const LESSON = {
  Chapters: "Главы",
  lesson: "урок",
  finished: "пройдена",
  "steps done": "пройдено шагов",
  "Type your answer, or press “Hint” or “Show the answer”.":
    "Введите ответ или нажмите «Подсказка» либо «Показать ответ».",
  Back: "Назад",
  Next: "Дальше",
  Copy: "Перенести",
  "Do it again": "Ещё раз",
  "As in the paper": "Как в статье",
  "Begin afresh; these answers are kept": "Начать заново; эти ответы сохранятся",
};
