/** The name of what a scan predicts. Only `core/engines` gives it a meaning. */
export type Mode = 'documented' | 'java-dom' | 'java-sax';
