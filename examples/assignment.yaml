title: Predictive and SLR parsing
prompt: Write each answer under its question's id. Any usual notation will do.
reveal: hints
exercises:
  - grammar: |
      S → cAa
      A → cB | B
      B → bcB | ε
    questions:
      - { id: q1, type: first }
      - { id: q2, type: follow }
      - { id: q3, type: table, method: ll1, points: 2 }
      - { id: q4, type: trace, method: ll1, input: cbca, points: 2 }

  - grammar: |
      S → a | (L)
      L → S,L | S
    questions:
      - { id: q5, type: table, method: slr1, points: 2, prompt: Number the states as you like. }

  - grammar: |
      E → E+T | T
      T → (E) | id
    questions:
      - { id: q6, type: transform, goal: remove-left-recursion, points: 2 }
