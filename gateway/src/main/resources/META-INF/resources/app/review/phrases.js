import { translator } from '../core/i18n.js';

export const t = translator({
  gradebook: ['Gradebook', 'Notas'],
  nextWaiting: ['Next to review', 'Próxima para revisar'],
  grade: ['Grade', 'Nota'],
  attempts: ['Attempts', 'Tentativas'],
  noWork: ['Nothing handed in', 'Nenhuma entrega'],
  noWorkAdvice: [
    'If the work reached you another way, override the grade above.',
    'Se a atividade chegou por outro meio, dê uma nota manual acima.',
  ],

  overrideGrade: ['Override the grade', 'Dar uma nota manual'],
  overriddenWith: ['Overridden: {comment}', 'Nota manual: {comment}'],
  finalGrade: ['Final grade', 'Nota final'],
  reason: ['Reason, which the student sees', 'Motivo, visível ao estudante'],
  overrideAdvice: [
    'No penalty, later attempt or regrade changes an override.',
    'Descontos, novas tentativas e recorreções não alteram uma nota manual.',
  ],
  saveOverride: ['Save the override', 'Salvar a nota manual'],
  removeOverride: ['Remove the override', 'Remover a nota manual'],

  giveExtension: ['Give an extension', 'Estender o prazo'],
  changeExtension: ['Change the extension', 'Alterar o prazo estendido'],
  due: ['Due', 'Prazo de entrega'],
  closes: ['Closes', 'Fecha em'],
  extensionAdvice: ['An empty field keeps the assignment’s own value.', 'Um campo vazio mantém o valor da atividade.'],
  saveExtension: ['Save the extension', 'Salvar o prazo'],
  removeExtension: ['Remove the extension', 'Remover o prazo estendido'],

  originals: ['Original files:', 'Arquivos originais:'],
  outdated: [
    'This was marked before the assignment was last corrected, so the key shown may differ from the one used.',
    'Esta correção é anterior à última alteração da atividade; o gabarito exibido pode não ser o que foi usado.',
  ],
  yourScore: ['Your own score for {id}, out of {points}', 'Sua nota para {id}, de 0 a {points}'],
  comment: [
    'Comment for the student, needed if you gave a score',
    'Comentário ao estudante, obrigatório se você deu nota',
  ],
  saveReview: ['Save as reviewed', 'Salvar como revisada'],
  reviewSaved: ['The review was saved.', 'A revisão foi salva.'],

  history: ['History of this grade', 'Histórico desta nota'],
  submission: ['Handed in', 'Entrega'],
  import: ['Imported', 'Importação'],
  review: ['Reviewed', 'Revisão'],
  override: ['Overridden', 'Nota manual'],
  'override-removed': ['Override removed', 'Nota manual removida'],
  extension: ['Extension', 'Prazo estendido'],
  regrade: ['Regraded', 'Recorreção'],
  settings: ['Assignment’s rules changed', 'Regras da atividade alteradas'],
});
