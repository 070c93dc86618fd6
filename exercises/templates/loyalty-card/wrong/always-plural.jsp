<%-- With one stamp missing, the word is "stamp". Choose its ending with ?: inside a ${ }. --%>
<h2>Card ${card.number}</h2>
<p>${8 - card.stamps % 8} more stamps to your next free book.</p>
