// The words of “Your gear”.

export const GEAR = {
  Close: "Закрыть",
  "Where this number came from": "Откуда взялось это число",
  "Work it at the desk": "Рассчитать за пультом",
  unit: "единица",
  More: "Ещё",
  Gear: "Передача",
  "not used: it is given another way": "не учитывается: задано иначе",
  "The same listings, run for your numbers. The charts are rebuilt here, so even Lopato's gear differs a little from his print. In it, the exact hardness, the duty and the kind of drive are our choice.":
    "Те же программы, но с вашими числами. Графики здесь построены заново, поэтому даже передача Лопато немного расходится с его распечаткой. Точная твёрдость, ответственность и вид привода в ней выбраны нами.",
  "Save the gear file": "Сохранить файл передачи",
  "Print the report": "Напечатать отчёт",
  "Lopato's gear": "Передача Лопато",
  "results in SI units": "результаты в СИ",
};
