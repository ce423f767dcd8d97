// The words of the roll and its questions.

export const ROLL = {
  Enter: "Ввод",
  Help: "Справка",
  "Working…": "Идёт счёт…",
  "Earlier lines are no longer shown.": "Прежние строки уже не показаны.",
  "It stops here: the rest comes as you go on with it on the page.":
    "Здесь распечатка обрывается: остальное появится, когда вы продолжите на странице.",
  "Click where the curve crosses the dashed line. ↑ and ↓ adjust, faster with Shift.":
    "Щёлкните там, где кривая пересекает штриховую линию. ↑ и ↓ уточняют, с Shift быстрее.",
  "Touch the chart where the curve crosses the dashed line. Then adjust with ▲ and ▼.":
    "Коснитесь пересечения кривой со штриховой линией. Затем уточните кнопками ▲ и ▼.",
  "Move the ruler up": "Сдвинуть линейку вверх",
  "Move the ruler down": "Сдвинуть линейку вниз",
  "Open large": "Увеличить",
  "Change the sign": "Сменить знак",
};
