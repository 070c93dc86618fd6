package org.lectern.grader.runtime.database.mysql.storage;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows that lie in Derby. Each page is read when one of its rows is first needed. */
final class PagedRows extends AbstractList<StoredRow> implements RandomAccess {
  /** Derby takes about as long for one row as for a page of this many. */
  private static final int PAGE_ROWS = 64;

  private final List<PageStore.Page> pages;
  private final List<@Nullable List<StoredRow>> read;
  private final int size;

  PagedRows(List<PageStore.Page> pages, int size) {
    this.pages = pages;
    this.read = new ArrayList<>(Collections.nCopies(pages.size(), null));
    this.size = size;
  }

  static Stream<byte[]> pagesOf(List<StoredRow> rows) {
    return IntStream.iterate(0, from -> from < rows.size(), from -> from + PAGE_ROWS)
        .mapToObj(
            from -> RowBytes.encode(rows.subList(from, Math.min(rows.size(), from + PAGE_ROWS))));
  }

  @Override
  public StoredRow get(int position) {
    int page = position / PAGE_ROWS;
    List<StoredRow> rows = read.get(page);
    if (rows == null) {
      rows = RowBytes.decode(pages.get(page).read());
      read.set(page, rows);
    }
    return rows.get(position % PAGE_ROWS);
  }

  @Override
  public int size() {
    return size;
  }
}
