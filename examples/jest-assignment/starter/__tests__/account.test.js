const { Account } = require("../src/account");

describe("Account", () => {
  test("starts empty", () => {
    expect(new Account().balance).toBe(0);
  });

  test("adds deposits up", () => {
    const account = new Account();
    account.deposit(5);
    account.deposit(7);
    expect(account.balance).toBe(12);
  });

  test("pays out", () => {
    const account = new Account();
    account.deposit(5);
    account.withdraw(5);
    account.deposit(1);
    expect(account.balance).toBe(1);
  });

  test("refuses an overdraft", () => {
    expect(() => new Account().withdraw(1)).toThrow(RangeError);
  });

  test("tells of each change", () => {
    const onChange = jest.fn();
    const account = new Account(onChange);
    account.deposit(5);
    account.withdraw(2);
    expect(onChange.mock.calls).toEqual([[5], [3]]);
  });
});
