# Takes a JSON list of YAML texts, and prints what each means to PyYAML. See ../meanings.ts for the format.
import json
import sys

import yaml


def meaning(loader, node):
    if isinstance(node, yaml.ScalarNode):
        return {'tag': node.tag, 'text': '' if node.tag.endswith(':null') else node.value}
    if isinstance(node, yaml.SequenceNode):
        return {'tag': node.tag, 'members': [meaning(loader, row) for row in node.value]}
    loader.flatten_mapping(node)
    members = {key.value: {**meaning(loader, value), 'key': [key.value, key.tag]} for key, value in node.value}
    return {'tag': node.tag, 'members': members}


def read(text):
    try:
        loader = yaml.SafeLoader(text)
        documents = []
        while loader.check_node():
            documents.append(meaning(loader, loader.get_node()))
        return next((each for each in documents if each.get('text') != ''), {'tag': '', 'text': ''})
    except yaml.YAMLError:
        return None


print(json.dumps([read(text) for text in json.load(sys.stdin)]))
