package org.lectern.grader.runtime.database.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as it was typed. The name is in capitals, with synonyms replaced: TINYINT (also BOOLEAN,
 * with length 1), SMALLINT, MEDIUMINT, INT, BIGINT, DECIMAL, FLOAT, DOUBLE, BIT, CHAR, VARCHAR,
 * BINARY, VARBINARY, the four TEXTs and four BLOBs, ENUM, SET, DATE, TIME, DATETIME, TIMESTAMP,
 * YEAR and JSON. A cast has SIGNED and UNSIGNED in place of the integer types.
 *
 * @param length the first number in parentheses, or -1
 * @param scale the second, or -1
 * @param members those of an ENUM or SET
 * @param collation in lower case; the attribute BINARY is "utf8mb4_bin"
 */
public record TypeName(
    Span span,
    String name,
    int length,
    int scale,
    boolean unsigned,
    boolean zerofill,
    List<String> members,
    @Nullable String charset,
    @Nullable String collation)
    implements Node {}
