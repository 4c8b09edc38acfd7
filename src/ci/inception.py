"""Asks a running server for suggestions, with a request that dkpro-cassis builds."""

import sys

import requests
from cassis import Cas, load_cas_from_xmi, load_dkpro_core_typesystem

DKPRO = "de.tudarmstadt.ukp.dkpro.core.api."
DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency"
PREDICTED = "inception_internal_predicted"
LAYERS = {
    DEPENDENCY: ("DependencyType", ["dep", "nsubj", "root", "obj"]),
    DKPRO + "lexmorph.type.pos.POS": ("PosValue", ["NNS", "VBP", "NNS"]),
    DKPRO + "segmentation.type.Lemma": ("value", ["owl", "hunt", "mouse"]),
}


def suggestions(url: str, layer: str, feature: str) -> list[str]:
    """Return the values of a layer after the server has made its suggestions."""
    types = load_dkpro_core_typesystem()
    types.create_feature(layer, PREDICTED, "uima.cas.Boolean")
    types.create_feature(layer, f"{feature}_score", "uima.cas.Double")
    cas = Cas(types, sofa_string="🦉 Owls hunt mice")
    token = types.get_type(DKPRO + "segmentation.type.Token")
    tokens = [token(begin=begin, end=begin + 4) for begin in (2, 7, 12)]
    cas.add_all([*tokens, types.get_type(DKPRO + "segmentation.type.Sentence")(begin=2, end=16)])
    enhanced = {"Governor": tokens[2], "Dependent": tokens[0], "flavor": "enhanced"}
    cas.add(types.get_type(DEPENDENCY)(begin=0, end=1, DependencyType="dep", **enhanced))
    request = {
        "typeSystem": types.to_xml(),
        "document": {"xmi": cas.to_xmi(), "documentId": 1, "userId": "annotator"},
        "metadata": {"layer": layer, "feature": feature, "projectId": 1},
    }
    reply = requests.post(f"{url}/predict", json=request, timeout=60)
    reply.raise_for_status()
    found = load_cas_from_xmi(reply.json()["document"], typesystem=types).select(layer)
    if not all(0 < each[f"{feature}_score"] <= 1 for each in found if each[PREDICTED]):
        sys.exit(f"{layer}: a suggestion has no score")
    return [each[feature] for each in sorted(found, key=lambda each: each.begin)]


for name, (value, wanted) in LAYERS.items():
    if (values := suggestions(sys.argv[1], name, value)) != wanted:
        sys.exit(f"{name}: expected {wanted}, but got {values}")
