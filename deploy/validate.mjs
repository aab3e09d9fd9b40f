// Holds rendered manifests against the JSON schemas of Kubernetes, KEDA and the Prometheus operator.
import { readFileSync } from 'node:fs';
import { parseAllDocuments } from 'yaml';

/** @type {Record<string, string | null>} The package for each API group; null where npm has none. */
const MODELS = {
  'keda.sh': '@kubernetes-models/keda',
  'monitoring.coreos.com': '@kubernetes-models/prometheus-operator',
  'kafka.strimzi.io': null,
  'postgresql.cnpg.io': null,
};

const file = process.argv[2];
let valid = 0;
for (const document of parseAllDocuments(readFileSync(file, 'utf8'))) {
  const resource = document.toJS();
  const group = resource.apiVersion.split('/')[0];
  const models = group in MODELS ? MODELS[group] : 'kubernetes-models';
  if (models !== null) {
    const Model = (await import(`${models}/${resource.apiVersion}/${resource.kind}`))[resource.kind];
    try {
      new Model(resource).validate();
      valid++;
    } catch (error) {
      console.error(`${file}: ${resource.kind} ${resource.metadata.name}: ${error}`);
      process.exitCode = 1;
    }
  }
}
console.log(`${file}: ${valid} resources match their schemas`);
