<%-- The stamps go on counting past 8. Use % to leave out the eights that have earned their book. --%>
<h2>Card ${card.number}</h2>
<p>${8 - card.stamps} more stamp${card.stamps == 7 ? '' : 's'} to your next free book.</p>
