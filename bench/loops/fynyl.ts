import { sum } from "../plain.js";
import type { Workload } from "../workload.js";

const range = (last: number): number[] => {
  const items = new Array<number>(last);
  for (let index = 0; index < last; index++) items[index] = index + 1;
  return items;
};

function collatzSteps(start: number): number {
  let steps = 0;
  for (let value = start; value > 1; steps++) value = value % 2 === 1 ? 3 * value + 1 : value / 2;
  return steps;
}

function fibonacci(index: number): number {
  return index > 1 ? fibonacci(index - 1) + fibonacci(index - 2) : index;
}

export const workloads: Workload[] = [
  {
    name: "counted-loop",
    code: "1 1000000{31*7+1000003%}*",
    stdoutSha256: "aa55d54fd857610d093fe42cfdf03f8af30b7ea873cfd83f3a1cb2e5c93cbd8c",
    plain: () => {
      let value = 1;
      for (let turn = 0; turn < 1_000_000; turn++) value = (value * 31 + 7) % 1_000_003;
      return `${value}\n`;
    },
  },
  {
    name: "map-fold",
    code: "600000r m{d*7%} f+",
    stdoutSha256: "a3a176171ef915bd0b79e95fc4fb0e48dc0ffec76276381770ba2927a3bdda44",
    plain: () => `${sum(range(600_000).map((item) => (item * item) % 7))}\n`,
  },
  {
    name: "collatz",
    code: "3000r m{0~{1>}{d 2%d{~3*]~}?0={2/}?~]~}W$} f+",
    stdoutSha256: "eff7a05d3b65d6b379dadb16fe7dfe5a9f6ab6a36ce77aeb4f15d7b91b7b5437",
    plain: () => `${sum(range(3000).map(collatzSteps))}\n`,
  },
  {
    name: "table",
    code: "700r d t{*10%} m{f+} f+",
    stdoutSha256: "32487fbfaf6fb6739451dcfac166550f526a958c7fac8b8b453c0811de2eb846",
    plain: () => {
      const items = range(700);
      return `${sum(items.map((a) => items.map((b) => (a * b) % 10)).map(sum))}\n`;
    },
  },
  {
    name: "strings",
    code: "200000r m{;_d+I 7%} f+",
    stdoutSha256: "c3592f021e3a2475f22da338d349b921a84adb24ae1e5d06de1d1ea8f3854b3a",
    plain: () => {
      const remainders = range(200_000).map((item) => {
        const reversed = [...`${item}`].reverse().join("");
        return Number(reversed + reversed) % 7;
      });
      return `${sum(remainders)}\n`;
    },
  },
  {
    name: "recursion",
    code: '"d 1>{d[ q~[[ q+}?".&q 19q',
    stdoutSha256: "5b7d0c39a1f3a365e8a029d88a8025f7fe5b837a179c1d9b3c0d9ff17f99ddc7",
    plain: () => `${fibonacci(19)}\n`,
  },
  {
    name: "floats",
    code: "1g 500000{d*3+7/1+2%}*",
    stdoutSha256: "9912a11d75bb548dcb108cfa33744197f493274ca0d71bcba0e050bcec08b5b0",
    plain: () => {
      let value = 1;
      for (let turn = 0; turn < 500_000; turn++) value = ((value * value + 3) / 7 + 1) % 2;
      return `${value}\n`;
    },
  },
  {
    name: "digit-sums",
    code: "9&k 120000r m{d D m{d*} f+ k%0={1+}?} f+",
    stdoutSha256: "a9f79d5fb23c1beba24fd5119cd622bc6c924579375b1d0d73ddcc5c8074e9e1",
    plain: () => {
      const digitsOf = (item: number): number[] => [...`${item}`].map(Number);
      const marked = range(120_000).map((item) => {
        const squares = sum(digitsOf(item).map((digit) => digit * digit));
        return squares % 9 === 0 ? item + 1 : item;
      });
      return `${sum(marked)}\n`;
    },
  },
  {
    name: "lines",
    code: '100000{.R" "/_ m{]}"-"j o}*',
    stdinLine: "one two three four\n",
    stdinLines: 100_000,
    stdoutSha256: "55d966c951a5c6e4fe38e8bb93083b5ec9a8de9a8aef7c885c5c98332a8d6a70",
    plain: (stdin) => {
      const next = (word: string): string =>
        word.slice(0, -1) + String.fromCharCode(word.charCodeAt(word.length - 1) + 1);
      const lines = stdin.split("\n").slice(0, -1);
      return lines.map((line) => `${line.split(" ").reverse().map(next).join("-")}\n`).join("");
    },
  },
];
