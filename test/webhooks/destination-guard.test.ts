import { expect, test } from "vitest";
import { isAddressRange, isPlainlyInternal, mayConnectTo } from "../../src/webhooks/destination-guard.js";

// These addresses are only ever passed to pure functions. Nothing here opens a socket or resolves a name.

test.each([
  ["this host", ["0.0.0.0", "127.0.0.1", "127.255.255.254", "::", "::1"]],
  ["private", ["10.0.0.1", "172.16.0.0", "172.31.255.255", "192.168.1.1", "100.64.0.1", "fd12::1", "fec0::1"]],
  ["link-local", ["169.254.0.1", "fe80::1", "fe80::1%eth0"]],
  ["multicast and reserved", ["224.0.0.1", "240.0.0.1", "255.255.255.255", "198.18.0.1", "ff02::1", "2001:db8::1"]],
  ["wrapped IPv4", ["::ffff:127.0.0.1", "::ffff:a00:1", "::7f00:1", "64:ff9b::a00:1", "2002:a00:1::", "2001::1"]],
  ["oddly spelled", ["", "localhost", "0x7f.1", "2130706433", "010.0.0.1"]],
])("%s addresses are refused", (_, addresses) => {
  expect(addresses.filter((address) => mayConnectTo(address, []))).toEqual([]);
});

test("public addresses pass, also next to a private range or wrapped in IPv6", () => {
  const addresses = ["11.0.0.0", "172.15.255.255", "172.32.0.0", "2a00::1", "::ffff:11.0.0.0", "64:ff9b::b00:0"];
  expect(addresses.filter((address) => !mayConnectTo(address, []))).toEqual([]);
});

test("the operator's ranges open what they hold, and nothing beside it", () => {
  const passes = (address: string) => mayConnectTo(address, ["10.1.0.0/16", "127.0.0.1", "fd12::/16"]);
  expect(["10.1.255.255", "::ffff:10.1.0.1", "127.0.0.1", "fd12::9"].map(passes)).toEqual([true, true, true, true]);
  expect(["10.2.0.0", "127.0.0.2", "::1", "fd13::9"].filter(passes)).toEqual([]);
});

test("a range is an address, with or without a prefix length", () => {
  expect(["10.0.0.0/8", "::1", "fd00::/8"].every(isAddressRange)).toBe(true);
  expect(["10.0.0.0/33", "10/8", "10.0.0.0/", "intranet", "true", ""].filter(isAddressRange)).toEqual([]);
});

test("a URL that spells out an internal address in any way is refused on sight, and a name is left for later", () => {
  const onSight = (host: string, allowed: string[] = []) => isPlainlyInternal(new URL(`http://${host}/`), allowed);
  const hosts = ["127.1", "2130706433", "0x7f.0.0.1", "[::ffff:7f00:1]", "LOCALHOST.", "a.localhost", "b@10.0.0.1:81"];
  expect(hosts.filter((host) => !onSight(host))).toEqual([]);
  expect([onSight("hooks.example"), onSight("localhost", ["127.0.0.1"])]).toEqual([false, false]);
});
