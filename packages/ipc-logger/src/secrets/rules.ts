// What counts as a secret. To mask more, add to a list here, and a case to test/secrets.test.ts.
// It covers Egg's `dump.ignore`, Elastic APM's `sanitize_field_names` and OpenTelemetry's sensitive URL parameters.

const list = (text: string): string[] => text.trim().split(/\s+/);

// Names are compared without case and punctuation. `dbPass`, `db_pass` and `DB-PASS` have the words `db` and `pass`.

/** A name is secret if it holds one of these anywhere. */
export const SECRET_PARTS: readonly string[] = list(`
  password passwd passd passphrase passcode pwd secret token session sessid cookie credential auth principal
  csrf xsrf jwt bearer signature mnemonic seedphrase credit card captcha onetime
  apikey appkey accesskey privatekey privkey masterkey signingkey encryptionkey ticketkey
  smscode emailcode verifycode verificationcode securitycode accesscode resetcode recoverycode backupcode
  lastappliedconfiguration base32
  activationcode confirmationcode mfacode 2facode twofactor codeverifier
  logincode signincode checkcode validatecode validationcode pairingcode devicecode magiccode magiclink mailcode
  invitecode invitationcode resetlink invitelink loginlink verifylink
  密码 密钥 秘钥 口令 令牌 验证码
`);

/** A name is secret if one of its words is one of these. */
export const SECRET_WORDS: readonly string[] = list(`
  pass pw psw pswd pin otp totp hotp mfa cvv cvc ccv pan ssn sid sess sk sig sign salt pepper hmac pfx psk pat
  vcode xprv wif
`);

/** A name is secret if it ends in one of these. A bare `key` or `keys` is judged by its value. */
export const SECRET_ENDINGS: readonly string[] = list('key keys pass');

/** A name that ends in one of these is secret if its value looks generated: a ticket may be a support case too. */
export const GENERATED_WORDS: readonly string[] = list('ticket tickets seed entropy');
/** So is a `code`, as from OAuth or WeChat. Other names that end in it, such as `trackingCode`, are ids. */
export const CODE_NAMES: readonly string[] = list('code codes jscode wxcode grantcode exchangecode');

/** A `code` of a few digits is a one-time code if its action, its parent or a key beside it has one of these words, */
export const ONE_TIME_WORDS: readonly string[] = list(`
  phone mobile tel msisdn email mail sms otp totp mfa fa factor verify verification confirm confirmation login signin
  signup register reset challenge captcha activate activation pairing recovery backup ttl expires expire expiry
`);
/** unless it has one of these beside it, as an error, a reply or a coupon has. */
export const NOT_ONE_TIME_WORDS: readonly string[] = list(
  'msg message errmsg error err reason success status discount',
);

/** These words only resemble the ones above. */
export const LOOK_ALIKE_WORDS: readonly string[] = list(`
  author authors authored authority tokenize tokenizer tokenized secretary monkey donkey turkey hockey hotkey
  bypass compass discard discarded wildcard cardinality postcard scorecard accredited
`);

/** A key with one of these words in its name is for lookup, and grants no access. */
export const LOOKUP_KEYS: readonly string[] = list(`
  cache sort order partition shard routing row range foreign index lookup group unique idempotency dedupe lock
  i18n translation object
`);

/** A number or a duration is shown under a secret name that has one of these words: `maxTokens`, `sessionTtl`. */
export const MEASURE_WORDS: readonly string[] = list(`
  count total num max min limit length len size ttl age timeout expires expiry expiration lifetime interval duration
  ms seconds minutes hours days at time attempts retries rounds used remaining tokens sessions keys cards credits
  amount balance score rate ratio percent level version index strength errors failures hits misses
`);

/** As the last word of a name, these mean an amount of money. */
export const AMOUNT_WORDS: readonly string[] = list('credit principal');

/** Even a small number is secret under a name with one of these words. */
export const SHORT_SECRET_WORDS: readonly string[] = list('cvv cvc ccv pin');

/** Beside one of these, `pass` is a number of tests. */
export const TEST_COUNT_KEYS: readonly string[] = list('fail failed failures skip skipped total tests');

/** A long number under a name that ends in one of these is no card number, even if its check digit fits. */
export const ID_ENDINGS: readonly string[] = list(`
  id ids uid imei iccid sn seq offset ts time timestamp at
  orderno ordernumber tradeno trackingno trackingnumber serialno serialnumber invoiceno invoicenumber waybillno
`);

/** In a sentence such as "Invalid password: too short", these begin an explanation and no value. */
export const EXPLANATION_WORDS: readonly string[] = list(`
  too must should cannot can not no is was has does did needs please expired invalid missing required unknown incorrect
  malformed revoked failed
`);

/** A plain word is shown under a secret name that ends in one of these: `token_type`, `authMethod`. */
export const KIND_WORDS: readonly string[] = list(`
  type kind method mechanism scheme strategy provider status mode algorithm alg source brand enabled required
`);

/** A name that ends in one of these holds a location or a type: `tokenEndpoint`, `COOKIE_DOMAIN`, `secretName`. */
export const SETTING_WORDS: readonly string[] = list(`
  url urls uri uris endpoint host hostname domain origin origins issuer audience realm region name prefix namespace
  store storage driver backend adapter engine table queue topic channel bucket policy scope scopes route page template
`);

/** A person may choose the value of a variable with one of these in its name, so even plain words are secret there. */
export const PASSWORD_WORDS: readonly string[] = list(`
  password passwords passwd passphrase passcode pass pwd pw secret secrets credential credentials mnemonic salt pepper pin
  keys basic
`);

/** These may follow the word that says what a variable holds: `API_KEY_PROD`, `SIGNING_KEY_BASE64`. */
export const QUALIFIER_WORDS: readonly string[] = list(`
  prod production dev development test staging local old new current previous next primary secondary backup value base hex
  b v
`);

/** In a pair such as `{ name: 'Authorization', value }`, one of these keys has the name. */
export const PAIR_NAMES: readonly string[] = list(`
  name Name key Key field header param label k ParameterKey path property prop attribute column fieldName
  propertyName instancePath dataPath variable setting option
`);
/** And one of these the value, or one that ends in `value` or `values`. */
export const PAIR_VALUES: readonly string[] = list(`
  val v old new from to before after previous current lhs rhs input received actual expected given provided
`);

/** A wrapper such as `{ kind: 'Secret', data }` says with one of these keys what it holds, */
export const WRAPPER_TYPE_KEYS: readonly string[] = list('kind type Type classification sensitivity visibility');
export const SECRET_TYPES: readonly string[] = list(`
  secret secrets secrettext securestring password credential credentials concealed sensitive confidential encrypted apikey privatekey otp totp
`);
/** or with one of these set to true, as in `{ sensitive: true, value }`, */
export const WRAPPER_FLAGS: readonly string[] = list(`
  secret isSecret is_secret issecret sensitive isSensitive is_sensitive masked secure secured confidential encrypted
`);
/** or has one of these, as the answer of Vault and the secret of an authenticator app do. */
export const WRAPPER_MARKS: readonly string[] = list('lease_duration otpauth_url');
/** Its secret is under one of these, or under a key of a pair's value. */
export const WRAPPER_CONTENTS: readonly string[] = list(
  'data stringdata content contents text body payload plaintext ascii hex',
);

/** Under these keys a list has the arguments of a command or a query, and one of the next has that. */
export const ARGUMENT_LISTS: readonly string[] = list(
  'args argv arguments spawnargs params parameters values bindings bind replacements',
);
export const COMMAND_NAMES: readonly string[] = list(
  'command cmd name method path file syscall program executable bin sql query text',
);

/** The private parts of a JSON Web Key. */
export const JWK_PRIVATE: readonly string[] = list('d p q dp dq qi k oth priv');

/** Under these keys a list names fields, so what follows `token` in it is no secret. */
export const FIELD_LISTS: readonly string[] = list(`
  fields columns attributes properties props select include exclude omit pick required scopes names
`);

/** These names are secret in a URL's query only. */
export const QUERY_NAMES: readonly string[] = list('key code ticket');

/** In a URL's path, an id after a word that starts like one of these gives access by itself. */
export const ACCESS_PATH_WORDS: readonly string[] = list(`
  reset verif confirm activat invit magic unsubscribe login signin sign-in recover password passwd token secret session
  otp api-key apikey
`);

/** In a URL's path, a hash after one of these is public. */
export const DIGEST_PATH_WORDS: readonly string[] = list(`
  commit blob tree compare object sha1 sha256 md5 hash digest tx transaction block avatar trace container image asset static
`);

/** How the tokens of well-known services begin. */
export const TOKEN_PREFIXES: readonly string[] = list(`
  ghp_ gho_ ghu_ ghs_ ghr_ github_pat_ glpat- glrt- npm_ pypi- dckr_pat_ hf_ hvs. dop_v1_ shpat_ shpss_
  sk- sk_live_ sk_test_ rk_live_ rk_test_ whsec_ sq0atp- sq0csp- xoxa- xoxb- xoxe- xoxp- xoxr- xoxs- xapp-
  AKIA ASIA AKID LTAI AIza GOCSPX- ya29. SG. AGE-SECRET-KEY-
`);

/** A pattern that finds a secret inside a string. */
export interface TextRule {
  /** Its group `value`, or else its first, is the secret. A pattern starts at a fixed mark and has no nested repeats, so it stays linear. */
  pattern: RegExp;
  /** The text holds one of these, in any case: a single character, or three and more. */
  marks: readonly string[];
}

/** Databases and validators quote a value in their errors. It is a secret if the group `name` holds a secret's name. */
export const QUOTING_RULES: readonly TextRule[] = [
  { marks: ['key'], pattern: /\bKey \((?<name>[^()]{1,99})\)=\((?<value>[^\n]*)/dg },
  { marks: ['dup'], pattern: /Duplicate entry '(?<value>[^\n]{0,300}?)' for key '(?<name>[^']{1,99})/dg },
  { marks: ['path'], pattern: /\bPath `(?<name>[^`]{1,99})` \((?<value>[^\n]*)/dg },
  { marks: ['path'], pattern: /for value (?<value>[^\n]{1,300}?) at path "(?<name>[^"]{1,99})/dg },
  { marks: ['value'], pattern: /"(?<name>[\w.]{1,99})" with value (?<value>[^\n]*)/dg },
  { marks: ['value'], pattern: /\((?<name>[\w\s,`"]{1,250})\)\s?values\s?\((?![?$:])(?<value>[^]*)/dgi },
];

/** Secrets that are recognizable by their form. Named values, options and card numbers are found in `in-text.ts`. */
export const TEXT_RULES: readonly TextRule[] = [
  { marks: ['---'], pattern: /(-----BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY[^]*)/dg },
  { marks: ['bearer'], pattern: /bearer(?:\s|%20){1,9}([^\s"'\\,;]+)/dgi },
  // Base64, unlike the word after "basic" in a sentence.
  { marks: ['basic', 'token'], pattern: /\b(?:[Bb]asic|BASIC|[Tt]oken) (?=[a-zA-Z][a-z]*[A-Z\d]|\d)([\w+/=.-]{8,})/dg },
  { marks: ['eyJ'], pattern: /(?<![a-zA-Z])(eyJ[\w-]{8,}[\w.-]*)/dg },
  {
    marks: TOKEN_PREFIXES,
    pattern: new RegExp(
      String.raw`(?<![a-zA-Z])((?:${anyOf(TOKEN_PREFIXES)})(?![a-z_.-]+(?![\w.-]))[\w.-]{12,})`,
      'dg',
    ),
  },
  // The password in a URL, and a token that is used as its user name.
  { marks: ['@'], pattern: /:\\?\/\\?\/[^\s:/"]{0,99}:(?!\d+[/?#])([^\s"]{1,300})@/dg },
  { marks: ['@'], pattern: /(?<!ssh|sftp):\\?\/\\?\/([^\s:/"@]{1,300})(?::(?:x-oauth-basic)?)?@/dg },
  // The same without a scheme: `app:secret@tcp(db)/shop`, and Oracle's `app/secret@db`.
  { marks: ['@'], pattern: /(?<![\w:/.-])(?!mailto:|npm:)[\w.-]{1,64}:(?!\\?\/\\?\/)([^\s"]{1,300})@[\w([/]/dg },
  { marks: ['@'], pattern: /(?:oracle:\w{1,9}:|sqlplus )\w{1,64}\/([^\s"]{1,300})@/dg },
  {
    marks: ['hooks', 'bot'],
    pattern: /(?:\/\/hooks\.(?:slack|zapier)\.com\/\w+\/|\/api\/webhooks\/(?=\d)|api\.telegram\.org\/bot)([^\s"]+)/dg,
  },
  // Any other webhook, from the first long path segment that is not a word.
  {
    marks: ['hook', '/key/'],
    pattern:
      /(?:hook|\/with\/key)[^\s"?]{0,150}?(?<=\/)(?<=\/\/[^\s"]{1,250})(?=[\w@-]{0,99}(?:\d|[a-z][A-Z]))([\w@-]{16,}(?![\w@-]*\.[a-z]+:\d)[^\s"]*)/dg,
  },
  // Redis, and what it quotes of a command that it does not know.
  { marks: ['AUTH'], pattern: /\bAUTH2?(?:['`], with args beginning with:| (?![a-z]+(?: |$)|<)) ?([^\n]+)/dg },
  { marks: ['AUTH'], pattern: /\bAUTH default ([^\n]+)/dg },

  // A one-time code in the text of a message.
  {
    marks: ['code', 'otp', 'pin'],
    pattern:
      /\b(?:(?:verification|security|confirmation|log-?in|sign-?in|one-time|access|reset|auth\w*|your) (?:pass)?code|OTP|PIN)(?: for [\w ]{1,30}?)?(?: is:?|:)? (\d{4,8}|\d{3}[ -]\d{3})\b/dgi,
  },
  { marks: ['code'], pattern: /(?<!error|exit|status|with|zip|post\w*|area|stock) code:? (\d{6})\b/dgi },
  { marks: ['use', 'enter'], pattern: /\b(?:use|enter) (\d{6}) (?:to|as)\b/dgi },
  { marks: [' is'], pattern: /\b(\d{4,8}) is your\b/dgi },

  // Short options, which mean a secret only to some commands.
  { marks: [' -p'], pattern: /\b(?:mysql\w*|mariadb|mongo\w*|sshpass|login)\b[^\n]{0,150}? -p ?([^]+)/dg },
  { marks: [' -a'], pattern: /\bredis-cli\b[^\n]{0,150}? -a ([^]+)/dg },
  { marks: [' -u', '--u'], pattern: /(?:^|\s)(?:-u ?|--user[ =])["']?[^\s:]{1,99}:([^]+)/dg },
  { marks: ["'", '"'], pattern: /\b(?:identified by|password) (["'][^]+)/dgi },
  { marks: ['password'], pattern: /\b(?:login \S{1,99} password|password is) (?![a-z]+\b)([^]+)/dgi },
];

function anyOf(texts: readonly string[]): string {
  return texts.join('|').replaceAll('.', '\\.');
}
