<h2>Card ${card.number}</h2>
<p>${8 - card.stamps % 8} more stamp${card.stamps % 8 == 7 ? '' : 's'} to your next free book.</p>
