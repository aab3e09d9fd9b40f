import { translator } from '../core/i18n.js';

export const t = translator({
  practice: ['Practice', 'Praticar'],
  practiceAdvice: [
    'Any question on any grammar, marked as an assignment would be. It counts toward no grade.',
    'Qualquer questão sobre qualquer gramática, corrigida como em uma atividade. Não vale nota.',
  ],
  inWorkbench: ['Open in the workbench', 'Abrir na bancada'],
  grammar: ['Grammar', 'Gramática'],
  noGrammar: ['First, a grammar', 'Primeiro, uma gramática'],
  noGrammarAdvice: [
    'Type one or pick an example. If yours has an error, the editor shows its line.',
    'Digite uma ou escolha um exemplo. Se a sua tiver um erro, o editor mostra a linha.',
  ],
  check: ['Check my answer', 'Corrigir minha resposta'],
  showSolution: ['Show the solution', 'Mostrar a solução'],
  hideSolution: ['Hide the solution', 'Ocultar a solução'],
  yourAnswer: ['Your answer', 'Sua resposta'],
  earlierAnswer: ['Your answer when last checked', 'Sua resposta na última correção'],
  solution: ['Solution', 'Solução'],
});
