import json

import django
from django.conf import settings

settings.configure(INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes"])
django.setup()

from django import forms
from rest_framework import exceptions, serializers as s, views


class Line(s.Serializer):
    qty = s.IntegerField(min_value=1)

    def validate(self, line):
        if line["qty"] == 13:
            raise s.ValidationError("Sold out")
        return line


class Order(s.Serializer):
    name = s.CharField(min_length=3, required=False)
    title = s.CharField(min_length=3, required=False)
    message = s.CharField(min_length=3, required=False)
    detail = s.CharField(min_length=3, required=False)
    lines = Line(many=True, allow_empty=False, required=False)
    tags = s.ListField(child=s.CharField(min_length=2), required=False)


class Form(forms.Form):
    name = forms.CharField(min_length=3)

    def clean(self):
        raise forms.ValidationError("Orders are closed")


def errors(serializer):
    serializer.is_valid()
    return serializer.errors


def response(exception):
    return views.exception_handler(exception, {}).data


wrong = {"name": "Al", "lines": [{"qty": 1}, {"qty": 0}]}
answers = {
    "nested": errors(Order(data=wrong)),
    "full details": s.ValidationError(errors(Order(data=wrong))).get_full_details(),
    "rows": errors(Order(data={"lines": [{"qty": 1}, {"qty": 13}], "tags": ["ab", "c"]})),
    "empty list": errors(Order(data={"lines": []})),
    "many": errors(Line(data=wrong["lines"], many=True)),
    "names of members": errors(Order(data={"title": "a", "message": "b", "detail": "c"})),
    "denied": response(exceptions.PermissionDenied()),
    "denied in full": exceptions.PermissionDenied().get_full_details(),
    "raised": response(s.ValidationError("Orders are closed")),
    "form": Form({"name": "Al"}).errors.get_json_data(),
}
print(json.dumps(answers, indent=2))
