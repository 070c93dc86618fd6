/**
 * Running JavaScript in the learner's browser. {@link FrameServlet} serves the sandboxed frame, and
 * run-in-frame.js hands it the code and its {@link FrameFiles}.
 */
package org.lectern.web.learn.frame;
