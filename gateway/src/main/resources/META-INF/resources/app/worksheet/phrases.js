import { translator } from '../core/i18n.js';

export const t = translator({
  nullable: ['Nullable nonterminals', 'Não terminais anuláveis'],
  first: ['FIRST sets', 'Conjuntos FIRST'],
  follow: ['FOLLOW sets', 'Conjuntos FOLLOW'],
  predict: ['FIRST+ sets', 'Conjuntos FIRST+'],
  table: ['{method} table', 'Tabela {method}'],
  items: ['{method} item sets', 'Conjuntos de itens {method}'],
  trace: ['{method} trace', 'Análise {method} passo a passo'],
  leftmost: ['Leftmost derivation', 'Derivação mais à esquerda'],
  rightmost: ['Rightmost derivation', 'Derivação mais à direita'],
  classify: ['Is the grammar {method}?', 'A gramática é {method}?'],
  transform: ['Transform the grammar', 'Transforme a gramática'],
  grammar: ['Write a grammar', 'Escreva uma gramática'],

  exercise: ['Exercise {number}', 'Exercício {number}'],
  hiddenGrammar: ['Hidden from students', 'Oculta para estudantes'],
  points: ['{count} {count|point|points}', '{count} {count|ponto|pontos}'],
  answer: ['Answer', 'Resposta'],
  key: ['Key', 'Gabarito'],
  answerTo: ['Answer to {id}', 'Resposta de {id}'],
  keyTo: ['Key to {id}', 'Gabarito de {id}'],
  formOf: ['Form of the answer to {id}', 'Forma da resposta de {id}'],
  noAnswer: ['No answer.', 'Sem resposta.'],
  grid: ['Grid', 'Grade'],
  text: ['Text', 'Texto'],
  yes: ['Yes', 'Sim'],
  no: ['No', 'Não'],

  set: ['Set', 'Conjunto'],
  members: ['Members', 'Elementos'],
  nonterminal: ['Nonterminal', 'Não terminal'],
  state: ['State', 'Estado'],
  stateName: ['Number of the state in row {row}', 'Número do estado da linha {row}'],
  itemColumn: ['Items', 'Itens'],
  step: ['Step', 'Passo'],
  stack: ['Stack', 'Pilha'],
  input: ['Input', 'Entrada'],
  action: ['Action', 'Ação'],

  setsAdvice: [
    'Separate members with commas. Write ∅ for an empty set.',
    'Separe os elementos com vírgulas. Use ∅ para o conjunto vazio.',
  ],
  llAdvice: [
    'Write a production or its number. You can paste from a spreadsheet.',
    'Escreva a produção ou o número dela. Você pode colar de uma planilha.',
  ],
  lrAdvice: [
    'Write s2, r1 or acc. Number the states as you like; rows appear as you need them.',
    'Escreva s2, r1 ou acc. Numere os estados como quiser; novas linhas surgem conforme você preenche.',
  ],
  itemsAdvice: [
    'One item a line, with any lookaheads after a comma. States appear as you need them.',
    'Um item por linha, com os lookaheads, se houver, após uma vírgula. Novos estados surgem conforme você preenche.',
  ],
  traceAdvice: [
    'One step a row. Rows appear as you need them.',
    'Um passo por linha. Novas linhas surgem conforme você preenche.',
  ],
  derivationAdvice: ['Separate the steps with ⇒ or =>.', 'Separe os passos com ⇒ ou =>.'],
  grammarAdvice: ['One rule a line, with | between alternatives.', 'Uma regra por linha, com | entre as alternativas.'],
  staysText: [
    'This text is not in the grid’s form, so it stays as text. It is marked just the same.',
    'Este texto não está no formato da grade, por isso continua como texto. A correção é a mesma.',
  ],
  misfit: [
    'That does not fit the grid from this cell, so nothing was pasted. Paste it in the first cell, or switch to Text.',
    'Isso não cabe na grade a partir desta célula, e nada foi colado. Cole na primeira célula ou mude para Texto.',
  ],

  correct: ['Correct', 'Correta'],
  partial: ['Partly right', 'Parcial'],
  wrong: ['Wrong', 'Incorreta'],
  blank: ['Blank', 'Em branco'],
  unreadable: ['Could not be read', 'Ilegível'],
  scoredByStaff: ['Scored by staff', 'Nota dada pela equipe'],
});
