declare module '*?fingerprint' {
  const fingerprint: string;
  export default fingerprint;
}
