// node compiler.mjs PYODIDE ARCHIVES : seul le Python de Pyodide écrit des .pyc qu’il saura relire.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [moteur, archives] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${moteur}/pyodide.mjs`));
const pyodide = await loadPyodide();
pyodide.mountNodeFS("/archives", archives);
pyodide.runPython(readFileSync(new URL("compiler.py", import.meta.url), "utf8"));
