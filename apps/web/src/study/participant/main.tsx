// The program inside a study's file.
import { render } from "preact";
import "../../shell/base.css";
import { type Study, STUDY_ELEMENT } from "../study.js";
import "./participant.css";
import { Session } from "./session.js";

const study = JSON.parse(document.getElementById(STUDY_ELEMENT)!.textContent) as Study;
document.title = study.title;
render(<Session study={study} />, document.body.appendChild(document.createElement("main")));
