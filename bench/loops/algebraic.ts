import type { Workload } from "../workload.js";

export const workloads: Workload[] = [
  {
    name: "fibonacci",
    code: `F(n) = {
  n | $0
  n - 1 | $1
  F(n - 1) + F(n - 2)
}
F(35)`,
    stdoutSha256: "a46206445bb93c50ca0779bf8a18f318b0dfc4fd39a9bb75020bc2ff1d5df6f0",
    python: `def f(n):
 if not n: return 0
 if not n-1: return 1
 return f(n-1)+f(n-2)
print(f(35))`,
    plain: (): string => {
      const f = (n: number): number => (n === 0 ? 0 : n === 1 ? 1 : f(n - 1) + f(n - 2));
      return `${f(35)}\n`;
    },
  },
  {
    name: "tail-loop",
    code: `L(n, t) = {
  n | $t
  L(n - 1, (t * 31 + n) % 1000003)
}
L(30000000, 1)`,
    stdoutSha256: "1c6b39620531cbc6de8d31afbd5389f1de32228ba303b36981060fe0977d0067",
    python: `def l(n,t):
 while n: n,t=n-1,(t*31+n)%1000003
 return t
print(l(30000000,1))`,
    plain: (): string => {
      let t = 1;
      for (let n = 30_000_000; n !== 0; n--) t = (t * 31 + n) % 1000003;
      return `${t}\n`;
    },
  },
  {
    name: "collatz",
    code: `!x = {
  x & $0
  $1
}
C(n, k) = {
  !(n - 1) & $k
  n % 2 & $C(3 * n + 1, k + 1)
  C(n / 2, k + 1)
}
S(n, t) = {
  n | $t
  S(n - 1, C(n, t))
}
S(200000, 0)`,
    stdoutSha256: "39d2243573f835b942f78be58906968f67d885fa9928c452b5f4034f56d147cb",
    python: `def c(n,k):
 while n-1: n,k=(3*n+1 if n%2 else n//2),k+1
 return k
t=0
for n in range(200000,0,-1): t=c(n,t)
print(t)`,
    plain: (): string => {
      let steps = 0;
      for (let start = 200_000; start !== 0; start--) {
        for (let n = start; n !== 1; steps++) n = n % 2 ? 3 * n + 1 : n / 2;
      }
      return `${steps}\n`;
    },
  },
  {
    name: "leibniz",
    code: `P(k, s, t) = {
  k | $4t
  P(k - 1, -s, t + s / (2k - 1))
}
P(20000000, -1, 0)`,
    stdoutSha256: "f25f909bd82ef4b96e5a84adb503e0e66e36d3b0b068ce49ceec8781168a1de5",
    python: `def p(k,s,t):
 while k: k,s,t=k-1,-s,t+s/(2*k-1)
 return 4*t
print(p(20000000,-1,0))`,
    plain: (): string => {
      let t = 0;
      for (let k = 20_000_000, s = -1; k !== 0; k--, s = -s) t += s / (2 * k - 1);
      return `${4 * t}\n`;
    },
  },
  {
    name: "digit-sums",
    code: `FLOOR(n) = n - n % 1
D(n) = n & n % 10 + D(FLOOR(n / 10))
S(n, t) = {
  n | $t
  S(n - 1, t + D(n))
}
S(2000000, 0)`,
    stdoutSha256: "e187d61f67cd1d5cd0e7e6dda787067b9e9725cfb59a2937839252599bdc4e23",
    python: `def d(n): return n and n%10+d(n//10)
def s(n,t):
 while n: n,t=n-1,t+d(n)
 return t
print(s(2000000,0))`,
    plain: (): string => {
      const digitSum = (n: number): number => n && (n % 10) + digitSum(Math.floor(n / 10));
      let t = 0;
      for (let n = 2_000_000; n !== 0; n--) t += digitSum(n);
      return `${t}\n`;
    },
  },
  {
    name: "mutual-recursion",
    code: `A(n, t) = {
  n | $t
  B(n - 1, t + n % 3)
}
B(n, t) = {
  n | $t
  A(n - 1, (t * 2) % 1009)
}
A(30000000, 0)`,
    stdoutSha256: "ea09c00087d596ae1d2eb84cf8aff46271f950ff41c998f1c541885014b2581c",
    python: `def a(n,t):
 while n:
  n,t=n-1,t+n%3
  if not n: break
  n,t=n-1,t*2%1009
 return t
print(a(30000000,0))`,
    plain: (): string => {
      let t = 0;
      for (let n = 30_000_000; n !== 0; n--) {
        t += n % 3;
        if (--n === 0) break;
        t = (t * 2) % 1009;
      }
      return `${t}\n`;
    },
  },
  {
    name: "ackermann",
    code: `A(m, n) = {
  m | $n + 1
  n | $A(m - 1, 1)
  A(m - 1, A(m, n - 1))
}
A(3, 10)`,
    stdoutSha256: "7e88bfdd7c1d1d055fc1aa49c2bca3a26afa0a929161e40dbc2e39c87dcb8f5d",
    python: `import sys
sys.setrecursionlimit(100000)
def a(m,n):
 while m: m,n=m-1,a(m,n-1) if n else 1
 return n+1
print(a(3,10))`,
    plain: (): string => {
      const ackermann = (first: number, second: number): number => {
        let n = second;
        for (let m = first; m !== 0; m--) n = n === 0 ? 1 : ackermann(m, n - 1);
        return n + 1;
      };
      return `${ackermann(3, 10)}\n`;
    },
  },
  {
    name: "while-globals",
    code: `WHILE(x, c) = x() & ((c() | 1) & WHILE(x, c))
i = 10000000
t = 0
MORE() = i
STEP() = {
  t = (t + i * i) % 999983
  i = i - 1
}
WHILE(MORE, STEP) | t`,
    stdoutSha256: "1df2ee8508bd9cbadfdb558c3ff74f774c1f76035d695ceee4abbfd29eafb2a8",
    python: `i=10000000
t=0
def more(): return i
def step():
 global i,t
 t=(t+i*i)%999983
 i=i-1
def loop(x,c):
 while x(): c()
loop(more,step)
print(t)`,
    plain: (): string => {
      let i = 10_000_000;
      let t = 0;
      const loop = (condition: () => number, body: () => void): void => {
        while (condition()) body();
      };
      loop(
        () => i,
        () => {
          t = (t + i * i) % 999983;
          i--;
        },
      );
      return `${t}\n`;
    },
  },
  {
    name: "printing",
    code: `P(n) = {
  n * 7 % 100003
  n - 1 & P(n - 1)
}
P(3000000)`,
    stdoutSha256: "060bc16b124be6e172424881316bb15ab42c751663477f64711cae6df3c39668",
    python: `def p(n):
 lines=[]
 while n:
  lines.append(f"{n*7%100003}\\n")
  n-=1
 print("".join(lines),end="")
 return 0
print(p(3000000))`,
    plain: (): string => {
      let text = "";
      for (let n = 3_000_000; n !== 0; n--) text += `${(n * 7) % 100003}\n`;
      return `${text}0\n`;
    },
  },
  {
    name: "wide-products",
    code: `R(n, s) = {
  n | $s
  R(n - 1, (s * 1103515245 + 12345) % 2147483648)
}
R(10000000, 1)`,
    stdoutSha256: "7d9222ba9edd1d21cd4828ecc323c682dcc01375f958c6d8f2bdf641b0de9987",
    python: `def r(n,s):
 while n: n,s=n-1,(s*1103515245+12345)%2147483648
 return s
print(r(10000000,1))`,
    plain: (): string => {
      let s = 1n;
      for (let n = 10_000_000; n !== 0; n--) s = (s * 1103515245n + 12345n) % 2147483648n;
      return `${s}\n`;
    },
  },
  {
    name: "big-integers",
    code: `F(n, t) = {
  n | $t
  F(n - 1, t * n)
}
F(50000, 1)`,
    stdoutSha256: "867f40ae4a4f3c34f79278e5c2b997b56d3862641b95acbf5a401e06d47b0cac",
    python: `import sys
sys.set_int_max_str_digits(0)
def f(n,t):
 while n: n,t=n-1,t*n
 return t
print(f(50000,1))`,
    plain: (): string => {
      let t = 1n;
      for (let n = 50_000n; n !== 0n; n--) t *= n;
      return `${t}\n`;
    },
  },
];
