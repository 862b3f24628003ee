/** The site's switch sets a class, which no media query in a frame can see. */
export function followDarkMode(): void {
  const site = parent.document.documentElement;
  const follow = (): void => {
    document.documentElement.style.colorScheme = site.classList.contains('dark') ? 'dark' : 'light';
  };
  follow();
  new MutationObserver(follow).observe(site, { attributeFilter: ['class'] });
}

/** Keeps the frame as high as its content, so that only the page scrolls. */
export function fitFrame(): void {
  const frame = frameElement as HTMLElement | null;
  if (!frame) return;
  const fit = (): void => {
    frame.style.height = `${Math.ceil(document.body.getBoundingClientRect().height)}px`;
  };
  // A frame later, as a resize inside the callback is reported as a loop.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(document.body);
}
