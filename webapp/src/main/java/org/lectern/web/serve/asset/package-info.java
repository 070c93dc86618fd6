/** Files that are the same for everyone: the site's styles and scripts, and the lessons' images. */
package org.lectern.web.serve.asset;
