import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { SeverityIcon } from "../parts/SeverityIcon.tsx";
import { SafeText } from "../parts/Text.tsx";
import { type NoticeTopic, notify, useStore } from "../state/store.ts";

const EncodingPicker = onDemand(() => import("./EncodingPicker.tsx"));

export function Notices() {
  const notices = useStore("notices");
  // The page shows one at a time, so errors come first.
  const isError = (topic: NoticeTopic) => Number(notices[topic]?.severity === "error");
  return (Object.keys(notices) as NoticeTopic[])
    .sort((a, b) => isError(b) - isError(a))
    .map((topic) => {
      const notice = notices[topic];
      return (
        notice && (
          <div key={topic} role="alert" className={`notice notice-${notice.severity}`}>
            <SeverityIcon severity={notice.severity} />
            <p>
              <SafeText text={notice.text} />
            </p>
            {notice.decoded && (
              <Boundary name="The choice of encoding" loading={null}>
                <EncodingPicker {...notice.decoded} />
              </Boundary>
            )}
            <button type="button" onClick={() => notify(topic)}>
              Dismiss
            </button>
          </div>
        )
      );
    });
}
