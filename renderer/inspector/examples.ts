/** What the empty pane offers. The token is signed with the secret "nibble". */
export const EXAMPLES = [
  {
    label: 'A curl command',
    text: "curl -H 'Authorization: Bearer eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJzdWIiOiJ1c2VyLTEyMyIsIm5hbWUiOiJab8OrIiwic2NvcGUiOiJyZXBvcnRzLnJlYWQiLCJleHAiOjE3NzI0NDY1MDB9.AUez6FOfmY4FzTy8jkR7hd2qdIxotknvpOUNW4hdv1o' -b 'prefs=H4sIAAAAAAACA6tWKslIzU1VslJKSSzKVtJRKsovL1ayMjWoBQBfLB9MGgAAAA%3D%3D' https://api.example.com/reports",
  },
  {
    label: 'A Kubernetes Secret',
    text: 'apiVersion: v1\nkind: Secret\nmetadata:\n  name: database\ndata:\n  username: YWRtaW4=\n  password: Y29ycmVjdCBob3JzZSBiYXR0ZXJ5IHN0YXBsZQ==\n',
  },
  {
    label: 'Four layers',
    text: 'NDgzNDczNDk0MTQxNDE0MTQxNDE0MTQzNDEzNDc2NGQ0YzMxNTU2ZjUzNmIzMTRkN2E2YjY4NGU1NTUzNmE0YTUzNDY1ODQ5NTM1Mzc3NzU0MTUyNGI1NjcxNTU1NjM2NDE0NzY0Nzk0MzcxNjM2MjQxNDE0MTQx',
  },
  {
    label: 'An image',
    text: 'data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIxNjAiIGhlaWdodD0iMTYwIj48cmVjdCB3aWR0aD0iMTYwIiBoZWlnaHQ9IjE2MCIgcng9IjM2IiBmaWxsPSIjMmY3ZGUxIi8+PC9zdmc+',
  },
  {
    label: 'A timestamp',
    text: '1772446500',
  },
]
