# Takes a JSON list of YAML texts, and prints what Psych reads in each. See ask.ts for the format.
require 'date'
require 'json'
require 'psych'

def show(value)
  case value
  when Hash then value.to_h { |key, member| [show(key).to_s, show(member)] }
  when Array then value.map { |row| show(row) }
  when String, nil then value
  else "<#{value.class}> #{value}"
  end
end

def read(text)
  Psych.load_stream(text).map { |document| show(document) }
rescue StandardError
  'error'
end

answers = JSON.parse($stdin.read.force_encoding('UTF-8')).map { |text| read(text) }
puts JSON.generate({ Psych: { version: "#{Psych::VERSION} on Ruby #{RUBY_VERSION}", answers: answers } })
