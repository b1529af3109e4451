import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError, messageOf } from "../../model/errors.js";
import { oneAtATime } from "../../model/one-at-a-time.js";
import { serverProblems } from "../../wording/review.js";
import { readRequest } from "./read-request.js";
import type { ReviewSession } from "./session.js";

// The server has three addresses, all under a secret, and none of them names a file.

const LOOPBACK = "127.0.0.1";

const HEADERS: OutgoingHttpHeaders = {
  "Cache-Control": "no-store",
  "Content-Security-Policy": "frame-ancestors 'none'",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

type Answer = [status: number, body: string, headers?: OutgoingHttpHeaders];

export interface ReviewServer {
  address: string;
  /** Leads to `address`, once. Others on the machine can read the command line that starts a browser. */
  ticket: string;
  /** Gives the reason if the outputs could not be brought up to date. */
  close(): Promise<string | undefined>;
}

/** With a `port` of 0, the system picks one. */
export async function serveReview(session: ReviewSession, port: number): Promise<ReviewServer> {
  const [secret, ticket] = [newSecret(), newSecret()];
  let isTicketUsed = false;
  const inTurn = oneAtATime();

  async function answer(message: IncomingMessage): Promise<Answer> {
    if (!isFromOwnPage(message)) return [403, serverProblems.forbidden];
    const [path = "", query] = (message.url ?? "").split("?");
    const [, given = "", ...rest] = path.split("/");
    if (!isTicketUsed && isSame(given, ticket)) {
      isTicketUsed = true;
      return [303, "", { Location: `/${secret}/` }];
    }
    if (!isSame(given, secret)) return [403, serverProblems.forbidden];
    if (rest.length === 0) return [303, "", { Location: `/${secret}/` }];

    const asked = new URLSearchParams(query);
    switch (`${message.method} /${rest.join("/")}`) {
      case "GET /":
        return [200, await inTurn(() => session.page()), { "Content-Type": "text/html; charset=utf-8" }];
      case "GET /marks":
        return json(await inTurn(() => session.poll(Number(asked.get("version")))));
      case "POST /decisions": {
        // A form on another site cannot send this type.
        const request =
          message.headers["content-type"] === "application/json" && (await readRequest(message));
        if (!request) return [400, serverProblems.badRequest];
        return json(await inTurn(() => session.carryOut(request, asked.get("edition") ?? "")));
      }
      default:
        return [404, serverProblems.notFound];
    }
  }

  const server = createServer(async (message, response) => {
    const [status, body, headers] = await answer(message).catch((error): Answer => [500, messageOf(error)]);
    response
      .writeHead(status, { ...HEADERS, "Content-Type": "text/plain; charset=utf-8", ...headers })
      .end(body);
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error) => {
    throw new InputError(serverProblems.cannotListen(port, error.code));
  });

  const origin = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  return {
    address: `${origin}/${secret}/`,
    ticket: `${origin}/${ticket}`,
    close() {
      server.close().closeAllConnections();
      return inTurn(() => session.close());
    },
  };
}

/** Another site's page shows in `Origin` or `Sec-Fetch-Site`, and a name that was made to lead here in `Host`. */
function isFromOwnPage({ headers, socket }: IncomingMessage): boolean {
  const { host = "", origin = `http://${host}`, "sec-fetch-site": site = "none" } = headers;
  const isOwnHost = [LOOPBACK, "localhost"].some((name) => host === `${name}:${socket.localPort}`);
  const isFollowedLink = headers["sec-fetch-dest"] === "document";
  return (
    isOwnHost && origin === `http://${host}` && (site === "none" || site === "same-origin" || isFollowedLink)
  );
}

function newSecret(): string {
  return randomBytes(16).toString("hex");
}

function isSame(given: string, secret: string): boolean {
  const [one, other] = [Buffer.from(given), Buffer.from(secret)];
  return one.length === other.length && timingSafeEqual(one, other);
}

function json(value: unknown): Answer {
  return [200, JSON.stringify(value), { "Content-Type": "application/json" }];
}
