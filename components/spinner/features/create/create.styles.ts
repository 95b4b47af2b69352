import { css } from '@lit/reactive-element';

export const createStyles = css`
  .pending {
    flex: initial;
    order: -1;
    min-width: 2em;
    max-width: 60%;
    margin-inline-end: 0.35em;
    overflow: hidden;
    font-style: italic;
    text-overflow: ellipsis;
    white-space: nowrap;
    opacity: 0.7;
  }
  input.refused {
    text-decoration-line: underline;
    text-decoration-style: wavy;
    text-decoration-color: #d22;
    text-decoration-skip-ink: none;
  }
`;
