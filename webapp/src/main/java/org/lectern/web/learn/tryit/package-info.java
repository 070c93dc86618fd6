/**
 * "Try it": the learner's own site, live on the page. {@link VisitServlet} takes one click or sent
 * form, and a {@link Navigation} acts as the browser: it sends cookies, follows redirects and
 * fetches pictures. {@link LearnerSites} keeps what lasts between requests. The page goes back as
 * text, which live/panel.js hands to the sandboxed frame of {@link TryItFrameServlet}.
 */
package org.lectern.web.learn.tryit;
