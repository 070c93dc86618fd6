<h2>Card ${card.number}</h2>
<p>
  ${(card.stamps + 1) % 8 == 0 ? '1 more stamp' : 8 - card.stamps % 8 += ' more stamps'}
  to your next free book.
</p>
