import { describeEngines } from "../../support/engine-suite.js";
import { describeLanguage } from "../../support/language-suite.js";

describeLanguage("dotat");
describeEngines("dotat");
