// The content policy allows no inline script, so Swagger UI starts from here.
Reflect.get(window, "SwaggerUIBundle")({ url: "/openapi.json", dom_id: "#api", validatorUrl: null });
