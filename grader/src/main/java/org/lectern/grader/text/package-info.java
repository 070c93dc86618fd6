/** Helps every other part with text and files: decoding, CSV, size limits and spelling. */
package org.lectern.grader.text;
