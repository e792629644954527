/** Stands in for Node's module of this name, which @vscode/debugadapter imports. */
export const { URL } = globalThis;
