import { Component, type ReactNode, Suspense } from "react";
import { messageOf } from "../../core/base/errors.ts";
import { forgetFailures } from "./on-demand.tsx";
import { SafeText } from "./Text.tsx";

interface Props {
  name: string;
  /** What stands in while the part's code loads. */
  loading?: ReactNode;
  /** What is still shown after a failure, below the message. */
  remains?: ReactNode;
  children: ReactNode;
}

/** Keeps a failure to the part that it is in. */
export class Boundary extends Component<Props, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  private readonly retry = () => {
    forgetFailures();
    this.setState({ failure: null });
  };

  override render() {
    const { failure } = this.state;
    const { loading = <p className="empty">Loading…</p>, remains, children } = this.props;
    if (failure === null) return <Suspense fallback={loading}>{children}</Suspense>;
    return (
      <>
        <div className="empty" role="alert">
          <p>
            <strong>{this.props.name} failed.</strong> Your text is safe in the editor.
          </p>
          <p>
            <SafeText text={failure} />
          </p>
          <button type="button" onClick={this.retry}>
            Retry
          </button>
        </div>
        {remains}
      </>
    );
  }
}
