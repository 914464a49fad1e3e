/** By common start. Most names are those that OpenSSL prints. */
// prettier-ignore
const BRANCHES: Record<string, Record<string, string>> = {
  '2.5.4': {
    '3': 'commonName', '4': 'surname', '5': 'serialNumber', '6': 'countryName', '7': 'localityName',
    '8': 'stateOrProvinceName', '9': 'streetAddress', '10': 'organizationName', '11': 'organizationalUnitName',
    '12': 'title', '13': 'description', '15': 'businessCategory', '17': 'postalCode', '41': 'name', '42': 'givenName',
    '43': 'initials', '44': 'generationQualifier', '46': 'dnQualifier', '65': 'pseudonym',
    '97': 'organizationIdentifier',
  },
  '2.5.29': {
    '9': 'X509v3 Subject Directory Attributes', '14': 'X509v3 Subject Key Identifier', '15': 'X509v3 Key Usage',
    '16': 'X509v3 Private Key Usage Period', '17': 'X509v3 Subject Alternative Name',
    '18': 'X509v3 Issuer Alternative Name', '19': 'X509v3 Basic Constraints', '20': 'X509v3 CRL Number',
    '21': 'X509v3 CRL Reason Code', '24': 'Invalidity Date', '27': 'X509v3 Delta CRL Indicator',
    '28': 'X509v3 Issuing Distribution Point', '29': 'X509v3 Certificate Issuer', '30': 'X509v3 Name Constraints',
    '31': 'X509v3 CRL Distribution Points', '32': 'X509v3 Certificate Policies', '32.0': 'X509v3 Any Policy',
    '33': 'X509v3 Policy Mappings', '35': 'X509v3 Authority Key Identifier', '36': 'X509v3 Policy Constraints',
    '37': 'X509v3 Extended Key Usage', '37.0': 'Any Extended Key Usage', '46': 'X509v3 Freshest CRL',
    '54': 'X509v3 Inhibit Any Policy',
  },
  '1.2.840.113549.1.1': {
    '1': 'rsaEncryption', '2': 'md2WithRSAEncryption', '4': 'md5WithRSAEncryption', '5': 'sha1WithRSAEncryption',
    '7': 'rsaesOaep', '8': 'mgf1', '10': 'rsassaPss', '11': 'sha256WithRSAEncryption', '12': 'sha384WithRSAEncryption',
    '13': 'sha512WithRSAEncryption', '14': 'sha224WithRSAEncryption',
  },
  '1.2.840.113549.1.3': { '1': 'dhKeyAgreement' },
  '1.2.840.113549.1.5': { '3': 'pbeWithMD5AndDES-CBC', '10': 'pbeWithSHA1AndDES-CBC', '12': 'PBKDF2', '13': 'PBES2' },
  '1.2.840.113549.1.7': {
    '1': 'pkcs7-data', '2': 'pkcs7-signedData', '3': 'pkcs7-envelopedData', '5': 'pkcs7-digestData',
    '6': 'pkcs7-encryptedData',
  },
  '1.2.840.113549.1.9': {
    '1': 'emailAddress', '2': 'unstructuredName', '3': 'contentType', '4': 'messageDigest', '5': 'signingTime',
    '6': 'countersignature', '7': 'challengePassword', '14': 'Extension Request', '15': 'S/MIME Capabilities',
    '20': 'friendlyName', '21': 'localKeyID', '22.1': 'x509Certificate', '16.1.4': 'id-smime-ct-TSTInfo',
    '16.1.23': 'id-smime-ct-authEnvelopedData', '16.2.12': 'id-smime-aa-signingCertificate',
    '16.2.14': 'id-smime-aa-timeStampToken', '16.2.47': 'id-smime-aa-signingCertificateV2',
  },
  '1.2.840.113549.1.12': {
    '1.3': 'pbeWithSHA1And3-KeyTripleDES-CBC', '1.6': 'pbeWithSHA1And40BitRC2-CBC', '10.1.1': 'keyBag',
    '10.1.2': 'pkcs8ShroudedKeyBag', '10.1.3': 'certBag',
  },
  '1.2.840.113549': {
    '2.5': 'md5', '2.7': 'hmacWithSHA1', '2.9': 'hmacWithSHA256', '2.10': 'hmacWithSHA384', '2.11': 'hmacWithSHA512',
    '3.2': 'rc2-cbc', '3.7': 'des-ede3-cbc',
  },
  '1.2.840.10045': {
    '1.1': 'prime-field', '2.1': 'id-ecPublicKey', '3.1.1': 'prime192v1', '3.1.7': 'prime256v1',
    '4.1': 'ecdsa-with-SHA1', '4.3.1': 'ecdsa-with-SHA224', '4.3.2': 'ecdsa-with-SHA256', '4.3.3': 'ecdsa-with-SHA384',
    '4.3.4': 'ecdsa-with-SHA512',
  },
  '1.2.840.10040.4': { '1': 'dsaEncryption', '3': 'dsaWithSHA1' },
  '1.3.132.0': { '10': 'secp256k1', '33': 'secp224r1', '34': 'secp384r1', '35': 'secp521r1' },
  '1.3.101': { '110': 'X25519', '111': 'X448', '112': 'ED25519', '113': 'ED448' },
  '1.3.36.3.3.2.8.1.1': { '7': 'brainpoolP256r1', '11': 'brainpoolP384r1', '13': 'brainpoolP512r1' },
  '1.3.14.3.2': { '7': 'des-cbc', '26': 'sha1', '29': 'sha1WithRSA' },
  '2.16.840.1.101.3.4': {
    '1.2': 'aes-128-cbc', '1.5': 'id-aes128-wrap', '1.6': 'aes-128-gcm', '1.22': 'aes-192-cbc', '1.42': 'aes-256-cbc',
    '1.45': 'id-aes256-wrap', '1.46': 'aes-256-gcm', '2.1': 'sha256', '2.2': 'sha384', '2.3': 'sha512',
    '2.4': 'sha224', '2.8': 'sha3-256', '2.9': 'sha3-384', '2.10': 'sha3-512', '3.1': 'dsa_with_SHA224',
    '3.2': 'dsa_with_SHA256',
  },
  '1.3.6.1.5.5.7': {
    '1.1': 'Authority Information Access', '1.3': 'qcStatements', '1.11': 'Subject Information Access',
    '1.24': 'TLS Feature', '2.1': 'Policy Qualifier CPS', '2.2': 'Policy Qualifier User Notice',
    '3.1': 'TLS Web Server Authentication', '3.2': 'TLS Web Client Authentication', '3.3': 'Code Signing',
    '3.4': 'E-mail Protection', '3.8': 'Time Stamping', '3.9': 'OCSP Signing', '48.1': 'OCSP', '48.2': 'CA Issuers',
    '48.1.1': 'Basic OCSP Response', '48.1.2': 'OCSP Nonce', '48.1.5': 'OCSP No Check',
  },
  '1.3.6.1.4.1': {
    '11129.2.4.2': 'CT Precertificate SCTs', '11129.2.4.3': 'CT Precertificate Poison', '11591.4.11': 'scrypt',
    '311.20.2.3': 'Microsoft User Principal Name', '311.60.2.1.1': 'jurisdictionLocalityName',
    '311.60.2.1.2': 'jurisdictionStateOrProvinceName', '311.60.2.1.3': 'jurisdictionCountryName',
  },
  '0.9.2342.19200300.100.1': { '1': 'userId', '25': 'domainComponent' },
  '2.16.840.1.113730.1': { '1': 'Netscape Cert Type', '13': 'Netscape Comment' },
  '1.2.156.10197.1': { '301': 'sm2', '401': 'sm3', '501': 'SM2-with-SM3' },
  '2.23.140.1': { '1': 'extended validation', '2.1': 'domain validated', '2.2': 'organization validated' },
  '1.3.6.1.5.5': { '2': 'SPNEGO' },
  '1.2.840': { '113554.1.2.2': 'Kerberos 5', '48018.1.2.2': 'Kerberos 5 (Microsoft)' },
  '1.3.6.1.4.1.311': { '2.2.10': 'NTLM' },
  '2.16.840.1.101.3.4.3': { '17': 'ML-DSA-44', '18': 'ML-DSA-65', '19': 'ML-DSA-87' },
}

export const OID_NAMES: Record<string, string | undefined> = Object.fromEntries(
  Object.entries(BRANCHES).flatMap(([start, names]) =>
    Object.entries(names).map(([rest, name]) => [`${start}.${rest}`, name]),
  ),
)
