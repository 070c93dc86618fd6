<%@ tag description="Points in a gradebook, as a link to the work behind them" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="href" required="true" %>
<%@ attribute name="points" type="org.lectern.web.store.scoring.Points" required="true" %>
<%@ attribute name="possible" type="org.lectern.web.store.scoring.Points" required="true" %>
<%@ attribute name="begun" type="java.lang.Boolean" required="true" %>
<%@ attribute name="late" type="java.lang.Boolean" required="true" %>
<%@ attribute name="overridden" type="java.lang.Boolean" required="true" %>
<%@ attribute name="unmarked" type="java.lang.Boolean" %>
<td class="score${not begun or unmarked ? '' : points.hundredths >= possible.hundredths ? ' full' : points.hundredths == 0 ? ' none' : ' some'}"><a href="${href}"${begun ? '' : ' aria-label="Nothing yet"'}>${begun ? points : '–'}${late ? '<small> late</small>' : ''}${overridden ? '<small> set</small>' : ''}${unmarked ? '<small> unmarked</small>' : ''}</a></td>
