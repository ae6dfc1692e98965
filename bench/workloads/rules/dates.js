// Rules on dates, which come as `Date` objects or as ISO text.
import { many } from "../numbers.js";

const DAY = 86_400_000;
const HOLIDAYS = ["01-01", "03-29", "04-01", "05-01", "12-25", "12-26"].map((day) =>
  Date.parse(`2024-${day}`),
);

export default {
  "a range of dates": {
    source: `rows: [{ shipped: Date, price: Num, discount: Num, quantity: Num }];
      rows.filter(|r| r.shipped >= date(1994, 1, 1) && r.shipped < date(1995, 1, 1)
        && r.discount >= 0.05 && r.quantity < 24)
        .map(|r| r.price * r.discount).sum()`,
    inputs: () => [
      {
        rows: many(20_000, (below) => ({
          shipped: new Date((8035 + below(2500)) * DAY),
          price: below(99999) / 4,
          discount: below(11) / 100,
          quantity: below(50),
        })),
      },
    ],
    tuned({ rows }) {
      const from = Date.UTC(1994, 0, 1),
        to = Date.UTC(1995, 0, 1);
      let sum = 0;
      for (let i = 0; i < rows.length; i++) {
        const r = rows[i],
          t = r.shipped.getTime();
        if (t >= from && t < to && r.discount >= 0.05 && r.quantity < 24)
          sum += r.price * r.discount;
      }
      return sum;
    },
  },
  "dates as JSON brings them": {
    checkedOnly: true,
    source: `due: Date; paid: Date; amount: Num;
      late = max(0, days_between(due, paid));
      amount * late * if(paid.weekday() > 5, 0.001, 0.002) + paid.month()`,
    inputs: () =>
      many(5_000, (below) => ({
        due: new Date((19000 + below(90)) * DAY).toISOString().slice(0, 10),
        paid: new Date((19000 + below(200)) * DAY).toISOString().slice(0, 10),
        amount: below(9999) / 4,
      })),
    tuned({ due, paid, amount }) {
      const day = new Date(paid),
        late = Math.max(0, Math.trunc((day.getTime() - Date.parse(due)) / DAY)),
        weekday = day.getUTCDay();
      return (
        amount * late * (weekday === 0 || weekday === 6 ? 0.001 : 0.002) + (day.getUTCMonth() + 1)
      );
    },
  },
  "timestamps in rows": {
    checkedOnly: true,
    source: `calls: [{ at: Date, minutes: Num }];
      calls.filter(|c| c.at >= as_date("2024-02-01T00:00:00Z") && c.at.year() == 2024)
        .map(|c| c.minutes *
        if(c.at.weekday() <= 5 && c.at.hour() >= 8 && c.at.hour() < 18, 0.12, 0.05)).sum()`,
    inputs: () => [
      {
        calls: many(5_000, (below) => ({
          at: new Date((19_700 + below(420)) * DAY + below(DAY)).toISOString(),
          minutes: below(600) / 4,
        })),
      },
    ],
    tuned({ calls }) {
      const from = Date.UTC(2024, 1, 1);
      let sum = 0;
      for (let i = 0; i < calls.length; i++) {
        const at = new Date(calls[i].at);
        if (at.getTime() < from || at.getUTCFullYear() !== 2024) continue;
        const weekday = at.getUTCDay(),
          hour = at.getUTCHours();
        sum +=
          calls[i].minutes * (weekday >= 1 && weekday <= 5 && hour >= 8 && hour < 18 ? 0.12 : 0.05);
      }
      return sum;
    },
  },
  "a schedule of payments": {
    source: `start: Date; months: Num; amount: Num;
      range(months).map(|n| {
        due = start.add_months(n + 1);
        #{ due, interest: amount * 0.05 * days_between(start, due) / 365 }
      })`,
    inputs: () =>
      many(200, (below) => ({
        start: new Date((19_000 + below(900)) * DAY),
        months: 12 + below(24),
        amount: below(99_999) / 4,
      })),
    tuned({ start, months, amount }) {
      const year = start.getUTCFullYear(),
        month = start.getUTCMonth(),
        day = start.getUTCDate();
      const from = start.getTime(),
        clock = from % DAY,
        payments = [];
      for (let n = 1; n <= months; n++) {
        let time = Date.UTC(year, month + n, day);
        if (day > 28) time = Math.min(time, Date.UTC(year, month + n + 1, 0));
        time += clock;
        payments.push({
          due: new Date(time),
          interest: (amount * 0.05 * Math.trunc((time - from) / DAY)) / 365,
        });
      }
      return payments;
    },
  },
  "working days": {
    source: `ordered: Date; lead: Num;
      holidays = (date(2024, 1, 1), date(2024, 3, 29), date(2024, 4, 1),
        date(2024, 5, 1), date(2024, 12, 25), date(2024, 12, 26));
      while((ordered, lead), |(_, left)| left > 0, |(today, left)| {
        next = today.add_days(1);
        (next, if(next.weekday() > 5 || holidays.contains(next), left, left - 1))
      }).0`,
    inputs: () =>
      many(1_000, (below) => ({
        ordered: new Date((19_723 + below(340)) * DAY),
        lead: 1 + below(20),
      })),
    tuned({ ordered, lead }) {
      let time = ordered.getTime();
      for (let left = lead; left > 0;) {
        time += DAY;
        const sinceMonday = (Math.floor(time / DAY) + 3) % 7;
        if (sinceMonday < 5 && !HOLIDAYS.includes(time)) left--;
      }
      return new Date(time);
    },
  },
};
