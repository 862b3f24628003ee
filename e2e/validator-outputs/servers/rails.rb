require 'active_record'
require 'json'

ActiveRecord::Base.establish_connection(adapter: 'sqlite3', database: ':memory:')
ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  create_table(:orders) { |t| t.string :name, :title, :message; t.integer :author_id }
  create_table(:lines) { |t| t.integer :order_id, :qty }
  create_table(:addresses) { |t| t.integer :order_id; t.string :street }
  create_table(:authors)
end

class Author < ActiveRecord::Base; end
class Line < ActiveRecord::Base
  validates :qty, numericality: { greater_than: 0 }
  validate { errors.add(:base, 'Sold out') if qty == 13 }
end
class Address < ActiveRecord::Base
  validates :street, presence: true
end
class Order < ActiveRecord::Base
  belongs_to :author, optional: false
  has_one :address
  has_many :lines, index_errors: true
  accepts_nested_attributes_for :lines, :address
  validates :name, length: { minimum: 3 }
  validates :title, exclusion: { in: ['Admin'] }
  validate { errors.add(:base, 'Orders are closed') if message == 'late' }
end
class UnindexedOrder < ActiveRecord::Base
  self.table_name = 'orders'
  belongs_to :author
  has_many :lines, foreign_key: :order_id
  accepts_nested_attributes_for :lines
end

def errors_of(model, **values) = model.new(name: 'Ada', author: Author.new, **values).tap(&:validate).errors

lines = [{ qty: 1 }, { qty: 0 }]
nested = errors_of(Order, name: 'Al', author: nil, lines_attributes: lines, address_attributes: { street: '' })
answers = {
  nested: nested,
  wrapped: { errors: nested },
  details: nested.details,
  'details of a title': errors_of(Order, title: 'Admin').details,
  unindexed: errors_of(UnindexedOrder, lines_attributes: lines),
  base: errors_of(Order, message: 'late', lines_attributes: [{ qty: 1 }, { qty: 13 }]),
  'full messages': { errors: errors_of(Order, name: 'Al').full_messages }
}
puts JSON.pretty_generate(JSON.parse(answers.to_json))
