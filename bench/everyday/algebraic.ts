import { gcd } from "../plain.js";
import type { Workload } from "../workload.js";

const ANY_DIGITS = "import sys\nsys.set_int_max_str_digits(0)";

export const workloads: Workload[] = [
  {
    name: "generator",
    code: `L(n, s) = {
 n | $s
 L(n - 1, (s * 6364136223846793005 + 1442695040888963407) % 18446744073709551616)
}
L(5000000, 1)`,
    stdoutSha256: "e05a5eb17439ff9795fae14cd9753e8b50f9ebe7e691e6f1b7979803c951a372",
    python: `def l(n,s):
 while n: n,s=n-1,(s*6364136223846793005+1442695040888963407)%18446744073709551616
 return s
print(l(5000000,1))`,
    plain(): string {
      let state = 1n;
      for (let n = 5_000_000; n > 0; n--) {
        state = (state * 6364136223846793005n + 1442695040888963407n) % 18446744073709551616n;
      }
      return `${state}\n`;
    },
  },
  {
    name: "logistic-map",
    code: `L(r, x, n) = {
  x
  n - 1 & L(r, rx * (1 - x), n - 1)
}
L(a, b, c)`,
    stdinLine: "3.9 0.25 300000\n",
    stdinLines: 1,
    stdoutSha256: "7eaee2bc9636a02c426d85ba3007dc157b1dae75816d8e249c138965c29fa52c",
    python: `def l(r,x,n):
 while n:
  print(x)
  x,n=r*x*(1-x),n-1
 return 0
a,b,c=input().split()
print(l(float(a),float(b),int(c)))`,
    plain(stdin): string {
      const [rate, start, count] = stdin.split(" ").map(Number);
      let text = "";
      for (let x = start, n = count; n > 0; x = rate * x * (1 - x), n--) text += `${x}\n`;
      return `${text}0\n`;
    },
  },
  {
    name: "square-roots",
    code: `a ~ b = (a + b) / 2
R(x, g, k) = k & R(x, g ~ (x / g), k - 1) | g
L(n) = {
  R(n, 100.0, 12)
  n - 1 & L(n - 1)
}
L(150000)`,
    stdoutSha256: "852ed7ff08f67591f4a0d1034229f5a60727a120b5d8f3bc5a61284c82d0f780",
    python: `def mean(a,b): return (a+b)/2
def r(x,g,k):
 while k: g,k=mean(g,x/g),k-1
 return g
for n in range(150000,0,-1):
 g=r(n,100.0,12)
 print(int(g) if g.is_integer() else g)
print(0)`,
    plain(): string {
      let text = "";
      for (let n = 150_000; n > 0; n--) {
        let guess = 100;
        for (let k = 12; k > 0; k--) guess = (guess + n / guess) / 2;
        text += `${guess}\n`;
      }
      return `${text}0\n`;
    },
  },
  {
    name: "integrate",
    code: `C(x) = x ** 3 - 2x % 0.75
H(x) = (1 + xx) ** 0.5
S(f, n, t) = {
  n | $t
  S(f, n - 1, t + f(n / 1000000))
}
W(x) = x - x % 1
W(S(C, 1000000, 0))
W(S(H, 1000000, 0))`,
    stdoutSha256: "1a770d15ab57ceb85a932bb347640a36e9280c0a28704270fe10432e94caea36",
    python: `def c(x): return x**3-2*x%0.75
def h(x): return (1+x*x)**0.5
def s(f,n,t):
 while n: n,t=n-1,t+f(n/1000000)
 return t
for f in c,h: print(int(s(f,1000000,0)//1))`,
    plain(): string {
      const integrate = (f: (x: number) => number): number => {
        let total = 0;
        for (let n = 1_000_000; n > 0; n--) total += f(n / 1_000_000);
        return Math.floor(total);
      };
      return `${integrate((x) => x ** 3 - ((2 * x) % 0.75))}\n${integrate((x) => (1 + x * x) ** 0.5)}\n`;
    },
  },
  {
    name: "read-big",
    code: "aa - 1",
    stdinLine: "1234567890",
    stdinLines: 8000,
    stdoutSha256: "d0cb4996151aac1786f7d14ec4880427dedc7623797341a9045169704405adcc",
    python: `${ANY_DIGITS}
a=int(input())
print(a*a-1)`,
    plain(stdin): string {
      const a = BigInt(stdin);
      return `${a * a - 1n}\n`;
    },
  },
  {
    name: "binomials",
    code: `n! = n & n * (n - 1)! | 1
n ? k = n! / (k! * (n - k)!)
L(k) = {
  900 ? k
  k & L(k - 1)
}
L(900)
L(900)`,
    stdoutSha256: "5c4981860cc46b3595236d6f368782f0aadb86c7a212b4dd579234f7cb571c4d",
    python: `def f(n): return n*f(n-1) if n else 1
def c(n,k): return f(n)//(f(k)*f(n-k))
for _ in 1,2:
 for k in range(900,-1,-1): print(c(900,k))
 print(0)`,
    plain(): string {
      const factorial = (n: bigint): bigint => (n === 0n ? 1n : n * factorial(n - 1n));
      const row = (): string => {
        let text = "";
        for (let k = 900n; k >= 0n; k--)
          text += `${factorial(900n) / (factorial(k) * factorial(900n - k))}\n`;
        return `${text}0\n`;
      };
      return row() + row();
    },
  },
  {
    name: "fermat-test",
    code: `P(b, e, m, r) = {
  e | $r
  P(bb % m, (e - e % 2) / 2, m, e % 2 & rb % m | r)
}
L(n, k) = {
  k | $0
  s = P(2, n - 1, n, 1) - 1 | SHOW(n)
  L(n + 2, k - 1)
}
SHOW(n) = { n 0 }
L(2 ** 89 - 1, 12000)`,
    stdoutSha256: "5d0afc94bacddf8368e06e217eaf3c11147095518c6f151a094fb26a54869b27",
    python: `def p(b,e,m,r):
 while e: b,e,r=b*b%m,(e-e%2)//2,r*b%m if e%2 else r
 return r
for n in range(2**89-1,2**89+23999,2):
 if p(2,n-1,n,1)==1: print(n)
print(0)`,
    plain(): string {
      let text = "";
      for (let n = 2n ** 89n - 1n, k = 12_000; k > 0; n += 2n, k--) {
        let result = 1n;
        for (let base = 2n, exponent = n - 1n; exponent > 0n; base = (base * base) % n, exponent /= 2n) {
          if (exponent % 2n === 1n) result = (result * base) % n;
        }
        if (result === 1n) text += `${n}\n`;
      }
      return `${text}0\n`;
    },
  },
  {
    name: "reduce-fractions",
    code: `G(a, b) = b & G(b, a % b) | a
L(n) = {
  g = G(n, 360360)
  n / g
  360360 / g
  n - 1 & L(n - 1)
}
L(250000)`,
    stdoutSha256: "5ff8161c0a0d2d67b6e49aed92955a8cc49cf22d65fc08ed7a2724ef5d428a8c",
    python: `def gcd(a,b):
 while b: a,b=b,a%b
 return a
for n in range(250000,0,-1):
 g=gcd(n,360360)
 print(n//g)
 print(360360//g)
print(0)`,
    plain(): string {
      let text = "";
      for (let n = 250_000; n > 0; n--) {
        const common = gcd(n, 360_360);
        text += `${n / common}\n${360_360 / common}\n`;
      }
      return `${text}0\n`;
    },
  },
];
