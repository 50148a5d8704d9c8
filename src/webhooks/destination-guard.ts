/** Keeps a webhook from reaching into the network that the service itself runs in. It does no I/O. */
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** All public IPv6 addresses lie here. */
const GLOBAL_UNICAST = ipaddr.parseCIDR("2000::/3");
/** These two carry an IPv4 address in their last 32 bits, and lead to it: IPv4-mapped, and NAT64. */
const IPV4_CARRIERS = ["::ffff:0:0/96", "64:ff9b::/96"].map((range) => ipaddr.parseCIDR(range));

/** Whether `text` is an IP address or a CIDR range, in its plain spelling. */
export function isAddressRange(text: string): boolean {
  return isIP(text.split("/")[0]) !== 0 && (!text.includes("/") || ipaddr.isValidCIDR(text));
}

/** Whether a webhook may be sent to an IP address: it is public, or lies in one of the operator's `allowed` ranges. */
export function mayConnectTo(ip: string, allowed: readonly string[]): boolean {
  if (isIP(ip) === 0 || !ipaddr.isValid(ip)) return false;
  const address = destinationOf(ipaddr.parse(ip));
  return isPublic(address) || allowed.some((range) => isWithin(address, range));
}

/** The IP address that a URL spells out, or undefined if its host is a name. */
export function literalAddressOf({ hostname }: URL): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, "");
  return isIP(host) === 0 ? undefined : host;
}

/** Whether a URL can be refused on sight. Any other is judged at each delivery, by what its name then resolves to. */
export function isPlainlyInternal(url: URL, allowed: readonly string[]): boolean {
  const literal = literalAddressOf(url);
  if (literal !== undefined) return !mayConnectTo(literal, allowed);
  return /(^|\.)localhost\.?$/.test(url.hostname) && !["127.0.0.1", "::1"].some((ip) => mayConnectTo(ip, allowed));
}

function destinationOf(address: Address): Address {
  const carriesIPv4 = address.kind() === "ipv6" && IPV4_CARRIERS.some((range) => address.match(range));
  return carriesIPv4 ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}

function isPublic(address: Address): boolean {
  return address.range() === "unicast" && (address.kind() === "ipv4" || address.match(GLOBAL_UNICAST));
}

function isWithin(address: Address, range: string): boolean {
  const [network, bits] = ipaddr.parseCIDR(range.includes("/") ? range : `${range}/${isIP(range) === 4 ? 32 : 128}`);
  return network.kind() === address.kind() && address.match(network, bits);
}
