# Takes a JSON list of YAML texts, and prints what PyYAML reads in each. See ask.ts for the format.
import json
import sys

import yaml


class Tagged:
    def __init__(self, tag, value):
        self.tag, self.value = tag, value


class Loader(yaml.SafeLoader):
    """Keeps a program's own tags, which the safe loader refuses."""


def tagged(loader, node):
    if isinstance(node, yaml.ScalarNode):
        return Tagged(node.tag, node.value)
    construct = loader.construct_sequence if isinstance(node, yaml.SequenceNode) else loader.construct_mapping
    return Tagged(node.tag, construct(node, deep=True))


Loader.add_constructor(None, tagged)


def show(value):
    if isinstance(value, Tagged):
        return {'<tag>': value.tag, '<value>': show(value.value)}
    if isinstance(value, dict):
        return {str(show(key)): show(member) for key, member in value.items()}
    if isinstance(value, list):
        return [show(row) for row in value]
    return value if value is None or isinstance(value, str) else f'<{type(value).__name__}> {value}'


def read(text):
    try:
        return [show(document) for document in yaml.load_all(text, Loader)]
    except Exception:
        return 'error'


print(json.dumps({'PyYAML': {'version': yaml.__version__, 'answers': [read(text) for text in json.load(sys.stdin)]}}))
