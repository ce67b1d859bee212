# One message of docs/examples/feed. The body has no `size`, which spares Kaitai a substream for each message.
meta:
  id: feed_message
  endian: be
  bit-endian: be
  encoding: ASCII
seq:
  - { id: length, type: u2 }
  - { id: type, type: str, size: 1 }
  - id: body
    type:
      switch-on: type
      cases:
        '"O"': order
        '"T"': trade
        '"C"': cancel
types:
  order:
    seq:
      - { id: time, type: u8 }
      - { id: order_id, type: u8 }
      - { id: symbol, type: str, size: 6, pad-right: 32 }
      - { id: side, type: b1 }
      - { id: time_in_force, type: b3 }
      - { id: venue, type: b4 }
      - { id: quantity, type: u4 }
      - { id: price, type: s4 }
  trade:
    seq:
      - { id: time, type: u8 }
      - { id: order_id, type: u8 }
      - { id: symbol, type: str, size: 6, pad-right: 32 }
      - { id: condition, type: b4 }
      - { id: venue, type: b4 }
      - { id: quantity, type: u4 }
      - { id: price, type: s4 }
      - { id: trade_id, type: u4 }
  cancel:
    seq:
      - { id: time, type: u8 }
      - { id: order_id, type: u8 }
      - { id: quantity, type: u4 }
