import { render } from "preact";
import { App } from "./components/app.js";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/editor.css";
import "./styles/panels.css";
import "./styles/guide.css";
import "./styles/golf.css";

render(<App />, document.getElementById("app") as HTMLElement);
