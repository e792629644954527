import { describeLanguage } from "../../support/language-suite.js";

describeLanguage("fynyl");
